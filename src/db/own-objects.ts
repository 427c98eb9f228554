import { knownMigrations } from './migrate.js';

/** What the first `level` migrations have made. The database may hold somebody else's tables beside ours. */
export function ownObjects(kind: 'table' | 'function', level = knownMigrations().length): string[] {
  const creation = new RegExp(String.raw`^create (?:or replace )?${kind} (?:if not exists )?"?(\w+)`, 'gim');
  const statements = knownMigrations()
    .slice(0, level)
    .flatMap(({ sql }) => sql);
  return [...new Set(statements.flatMap((text) => [...text.matchAll(creation)].map((match) => match[1]!)))];
}
