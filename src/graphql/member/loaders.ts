import type { Executor } from '../../db/database.js';
import { Members } from '../../db/repositories/members.js';
import type { Member } from '../../domain/member.js';
import { type Loader, oneBy } from '../common/batching.js';

export interface MemberLoaders {
  byId: Loader<Member | undefined>;
}

export function memberLoaders(db: Executor): MemberLoaders {
  return { byId: oneBy('id', (ids) => Members.findAll(db, ids)) };
}
