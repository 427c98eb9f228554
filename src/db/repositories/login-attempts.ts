import { sql } from 'drizzle-orm';
import { lookup, type Params, statement } from '../statement.js';

export const LoginAttempts = {
  /** Counts an attempt as failed until it is known not to be. Undefined when `most` have failed already. */
  begin: lookup(
    (p: Params<{ source: string; now: Date; since: Date; most: number }>) => sql<{ id: number }>`
      insert into login_attempts (source, attempted_at) select ${p.source}, ${p.now}
      where (select count(*) from login_attempts where source = ${p.source} and attempted_at > ${p.since}) < ${p.most}
      returning id`,
  ),

  forget: statement((p: Params<{ id: number }>) => sql`delete from login_attempts where id = ${p.id}`),
  purge: statement((p: Params<{ since: Date }>) => sql`delete from login_attempts where attempted_at <= ${p.since}`),
};
