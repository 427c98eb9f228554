import type { Policy } from './policy.js';

const EXPORT_ID = /^carrel:([\da-f-]{36}):(\d{1,15})$/;

/** A book or a member keeps the identifier that it arrived with, so that it is known again wherever it has been. */
export function exportIdOf({ id, origin }: { id: number; origin: string | null }, { libraryUid }: Policy): string {
  return origin ?? `carrel:${libraryUid}:${id}`;
}

export function isExportId(text: string): boolean {
  return EXPORT_ID.test(text);
}

/** The id that an identifier stands for, if this library gave it out. */
export function ownIdIn(exportId: string | null, { libraryUid }: Policy): number | null {
  const [, uid, id] = EXPORT_ID.exec(exportId ?? '') ?? [];
  return uid === libraryUid ? Number(id) : null;
}
