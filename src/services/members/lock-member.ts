import { Members } from '../../db/repositories/members.js';
import type { Member } from '../../domain/member.js';
import { type FieldPath, notFound, refuse } from '../../domain/problem.js';
import type { Work } from '../transact.js';

export async function lockMember(work: Work, id: number, field: FieldPath): Promise<Member> {
  return (await Members.lock(work.tx, id)) ?? refuse(notFound('Member', field));
}
