import { z } from 'zod';
import { Failure } from '../../domain/failure.js';

const FORMAT = 'carrel-backup';
const VERSION = 1;

const MANIFEST = z.object({
  release: z.string(),
  migrationLevel: z.int().positive(),
  createdAt: z.iso.datetime(),
  tables: z.array(z.object({ name: z.string(), columns: z.array(z.string()), lastId: z.int().positive().nullable() })),
});

/** The first line of a backup. The tables' rows follow in this order. */
export type Manifest = z.infer<typeof MANIFEST>;

/** Every version of the format begins like this. */
const SIGNATURE = new RegExp(String.raw`^\{"format":"${FORMAT}","version":(\d+)`);

export function notABackup(): Failure {
  return new Failure('This file is not a Carrel backup.');
}

export function damaged(): Failure {
  return new Failure('This backup is damaged or incomplete: use another copy of it, or another backup.');
}

export function formatManifest(manifest: Manifest): string {
  return `${JSON.stringify({ format: FORMAT, version: VERSION, ...manifest })}\n`;
}

export function parseManifest(line: string): Manifest {
  const version = SIGNATURE.exec(line)?.[1];
  if (version === undefined) throw notABackup();
  if (Number(version) > VERSION) {
    throw new Failure(`This backup has format ${version}, and this release reads up to ${VERSION}: upgrade Carrel.`);
  }
  try {
    return MANIFEST.parse(JSON.parse(line));
  } catch {
    throw damaged();
  }
}
