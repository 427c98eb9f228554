import { sql } from 'drizzle-orm';
import type { User } from '../../domain/user.js';
import { caseless } from '../columns.js';
import { Listing } from '../paging/listing.js';
import { Order } from '../paging/order.js';
import { lookup, type Params, query, statement } from '../statement.js';
import { users } from '../tables/accounts.js';
import { baseRepository, columnsWithout } from './base.js';

export const USER_COLUMNS = columnsWithout(users, 'passwordHash');

export const Users = {
  ...baseRepository<User, typeof users>(users, USER_COLUMNS),

  listing: new Listing<User, object>({ table: users, columns: USER_COLUMNS, order: new Order('user', 'asc') }),

  /** The only statement that gives a password's hash. */
  findCredentials: lookup((p: Params<{ username: string }>) =>
    query
      .select()
      .from(users)
      .where(sql`${caseless(users.username)} = ${caseless(p.username)}`),
  ),

  enabledAdmins: statement(() =>
    query
      .select(USER_COLUMNS)
      .from(users)
      .where(sql`role = 'ADMIN' and not disabled`),
  ),
};
