import { Holds } from '../../db/repositories/holds.js';
import { requireActor, requireSelfService } from '../../domain/access.js';
import { type Hold, holdProblems } from '../../domain/hold.js';
import { parseId, parseOptionalId } from '../../domain/ids.js';
import { invalid, problem, refuse, refuseFirst } from '../../domain/problem.js';
import { lockBook } from '../catalogue/lock-book.js';
import type { Context } from '../context.js';
import { lockMember } from '../members/lock-member.js';
import { standingOf } from '../members/read-standing.js';
import { type Repeatable, transactOnce } from '../transact-once.js';
import { settleBook } from './settle-book.js';

export interface PlaceHoldInput extends Repeatable {
  bookId: string;
  memberId?: string | null;
}

export async function placeHold(context: Context, input: PlaceHoldInput): Promise<{ hold: Hold }> {
  const memberId = parseOptionalId('member', input.memberId) ?? requireActor(context).memberId;
  requireSelfService(context, memberId);

  return transactOnce(context, 'placeHold', input, async (work) => {
    if (!work.policy.settings.holdsEnabled) refuse(problem('FEATURE_DISABLED', 'Holds are switched off'));
    if (memberId === null)
      refuse(invalid('memberId', 'A memberId is required: this account is not linked to a member'));
    const standing = await standingOf(work.tx, await lockMember(work, memberId, ['input', 'memberId']));
    const book = await lockBook(work, parseId('book', input.bookId), ['input', 'bookId']);
    refuseFirst(holdProblems(standing, await Holds.openOfMember(work.tx, { memberId }), book, work));

    const hold = await Holds.insert(work.tx, { memberId, bookId: book.id, status: 'WAITING', placedAt: work.now });
    work.record({ type: 'HOLD_PLACED', memberId, bookId: book.id, holdId: hold.id });
    const { readied } = await settleBook(work, book.id);
    return { hold: readied.find(({ id }) => id === hold.id) ?? hold };
  });
}
