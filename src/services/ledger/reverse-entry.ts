import { Ledger } from '../../db/repositories/ledger.js';
import { requirePermission } from '../../domain/access.js';
import { parseId } from '../../domain/ids.js';
import { readFields } from '../../domain/input/check.js';
import { NOTE } from '../../domain/input/desk-fields.js';
import { invalid, notFound, problem, refuse } from '../../domain/problem.js';
import type { Context } from '../context.js';
import { lockMember } from '../members/lock-member.js';
import { transact } from '../transact.js';
import { postReversal } from './post-entry.js';
import type { Posting } from './record-entry.js';

export interface ReverseEntryInput {
  entryId: string;
  note?: string | null;
}

const FIELD = ['input', 'entryId'];

export async function reverseEntry(context: Context, input: ReverseEntryInput): Promise<Posting> {
  requirePermission(context, 'waive, refund or reverse');
  const { note = null } = readFields({ note: NOTE }, input);

  return transact(context, async (work) => {
    const seen =
      (await Ledger.find(work.tx, parseId('entry', input.entryId))) ?? refuse(notFound('Ledger entry', FIELD));
    if (seen.kind === 'REVERSAL') refuse(invalid('entryId', 'A reversal cannot be reversed: record a new entry'));
    const member = await lockMember(work, seen.memberId ?? refuse(notFound('Member', FIELD)), FIELD);
    const entry = await postReversal(work, (await Ledger.find(work.tx, seen.id))!, note);
    if (!entry) refuse(problem('ALREADY_REVERSED', 'Ledger entry has already been reversed', FIELD));
    return { entry, member: { ...member, balance: member.balance + entry.amount } };
  });
}
