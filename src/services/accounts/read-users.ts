import type { List } from '../../db/paging/page.js';
import { Users } from '../../db/repositories/users.js';
import { requireActor, requirePermission } from '../../domain/access.js';
import type { User } from '../../domain/user.js';
import { lookupText } from '../arguments.js';
import type { Context } from '../context.js';

export function listUsers(context: Context): List<User> {
  requirePermission(context, 'manage users');
  return Users.listing.list(context.db, {});
}

export function readUser(context: Context, id: number): Promise<User | undefined> {
  if (requireActor(context).id !== id) requirePermission(context, 'manage users');
  return Users.find(context.db, id);
}

export async function findUserId(context: Context, username: string): Promise<number | undefined> {
  requirePermission(context, 'manage users');
  return (await Users.findCredentials(context.db, { username: lookupText(username, 'Username') }))?.id;
}
