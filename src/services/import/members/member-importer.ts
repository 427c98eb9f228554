import { assignIds } from '../../../db/bulk.js';
import { MemberImport } from '../../../db/transfer/member-import.js';
import { readMembers } from '../../../formats/read.js';
import type { MemberRecord } from '../../../formats/records.js';
import { followExpiry } from '../../members/follow-expiry.js';
import { newCardNumber } from '../../random-codes.js';
import type { Work } from '../../transact.js';
import { decideUnderLocks } from '../decide-under-locks.js';
import { IdSet } from '../id-set.js';
import type { Importer } from '../importer.js';
import { Outcome } from '../report.js';
import { unusedCodes } from '../values.js';
import { FileAddresses } from './addresses.js';
import { checkMember } from './check-member.js';
import { KnownMembers } from './known-members.js';
import { MemberPlan, NO_CARD } from './member-plan.js';

export const MEMBER_IMPORTER: Importer<MemberRecord> = {
  subject: 'members',
  tables: ['members'],
  read: readMembers,
  begin() {
    const [met, addresses] = [new IdSet(), new FileAddresses()];
    return async (work, records) => {
      const outcomes: Outcome[] = [];
      const decide = async (): Promise<MemberPlan> => {
        const checked = records.map((record, at) => checkMember(record, work.policy, (outcomes[at] = new Outcome())));
        const plan = new MemberPlan(
          await KnownMembers.load(
            work,
            checked.filter((one) => one !== null),
          ),
          met,
          addresses,
          work,
        );
        for (const [at, member] of checked.entries()) if (member) plan.take(member, outcomes[at]!);
        return plan;
      };
      const toLock = ({ members }: MemberPlan): { members: number[] } => ({
        members: [...members.changed].map(({ id }) => id),
      });
      await write(work, await decideUnderLocks(work, decide, toLock));
      return outcomes;
    };
  },
};

async function write(work: Work, plan: MemberPlan): Promise<void> {
  const { members, redated } = plan;
  await issueCards(work, plan);
  await assignIds(work.tx, 'members', members.created);
  await MemberImport.update(work.tx, [...members.changed]);
  await MemberImport.insert(work.tx, members.created);
  for (const member of redated) await followExpiry(work, member);
  members.remember();
}

async function issueCards({ tx }: Work, { members, known }: MemberPlan): Promise<void> {
  const cardless = members.created.filter(({ cardNumber }) => cardNumber === NO_CARD);
  const cardNumbers = await unusedCodes(cardless.length, newCardNumber, async (drawn) => [
    ...drawn.filter((cardNumber) => known.holderOf('cardNumber', cardNumber)),
    ...(await MemberImport.findCandidates(tx, { cardNumbers: drawn })).map(({ cardNumber }) => cardNumber),
  ]);
  cardless.forEach((member, index) => (member.cardNumber = cardNumbers[index]!));
}
