import type { Executor } from '../../db/database.js';
import { Users } from '../../db/repositories/users.js';
import type { User } from '../../domain/user.js';
import { type Loader, oneBy } from '../common/batching.js';

export interface UserLoaders {
  byId: Loader<User | undefined>;
}

export function userLoaders(db: Executor): UserLoaders {
  return { byId: oneBy('id', (ids) => Users.findAll(db, ids)) };
}
