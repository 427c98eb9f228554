import type { Executor } from '../../db/database.js';
import { Borrowings } from '../../db/repositories/borrowings.js';
import type { Member } from '../../domain/member.js';
import type { Standing } from '../../domain/standing.js';

export async function standingOf(db: Executor, member: Member): Promise<Standing> {
  return { member, openBorrowings: await Borrowings.openOfMembers(db, { ids: [member.id] }) };
}
