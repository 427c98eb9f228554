import type { LendMutation } from '#operations';
import { client } from '../../api/client';
import { readOnce } from '../../api/read-once';
import type { Wording } from '../../language/words';
import { COPY_STATUSES } from '../../records/statuses';
import { LEND, MEMBER_AT_DESK, WHEREABOUTS } from './operations';
import type { Lend, Outcome, Refused, Step } from './steps';

type LendRefusal = NonNullable<LendMutation['borrowBook']>['userErrors'][number];
type Explanation = Pick<Refused, 'reason' | 'remedy' | 'isTheirs'>;

const HAS_IT = { EN: 'This member has this copy already', TH: 'สมาชิกยืมเล่มนี้อยู่แล้ว' };
const SUSPENDED = {
  EN: 'This member is suspended. An admin can reinstate them on their page',
  TH: 'สมาชิกถูกระงับสิทธิ์ ผู้ดูแลระบบคืนสิทธิ์ได้ที่หน้าข้อมูลสมาชิก',
};
const INACTIVE = {
  EN: 'This membership has ended. You can renew it on the member’s page',
  TH: 'สมาชิกพ้นสภาพแล้ว ต่ออายุได้ที่หน้าข้อมูลสมาชิก',
};
const stillOutTo = (name: string): Wording => ({
  EN: `This copy is still on loan to ${name}`,
  TH: `เล่มนี้ยังอยู่ในรายการยืมของ ${name}`,
});
const heldFor = (name: string): Wording => ({
  EN: `This copy is on the hold shelf for ${name}`,
  TH: `เล่มนี้เป็นหนังสือจองของ ${name}`,
});
const markedAs = ({ EN, TH }: Wording): Wording => ({
  EN: `This copy is marked as ${EN.toLowerCase()}`,
  TH: `เล่มนี้มีสถานะ “${TH}”`,
});

export async function lend(step: Lend, at: { idempotencyKey: string; branch: string }): Promise<Outcome> {
  const { member, item, override, title } = step;
  const input = { memberId: member.id, ...item, override, branch: at.branch, idempotencyKey: at.idempotencyKey };
  const { data } = await client.mutate({ mutation: LEND, variables: { input }, fetchPolicy: 'no-cache' });
  const { borrowing, userErrors } = data!.borrowBook!;
  if (borrowing) return { is: 'lent', borrowing };

  const barcode = 'barcode' in item ? item.barcode : undefined;
  return { is: 'refused', about: `${title} · ${member.name}`, barcode, ...(await explain(step, userErrors[0]!)) };
}

/** The server's reason stands only where the desk can say nothing more useful. */
async function explain(step: Lend, reason: LendRefusal): Promise<Explanation> {
  const { item, member, override } = step;
  const ofCopy = 'barcode' in item && (await explainCopy(step, item.barcode, reason.code === 'BOOK_NOT_AVAILABLE'));
  if (ofCopy) return ofCopy;
  const ofMember = reason.code === 'MEMBER_NOT_ACTIVE' && (await explainMember(member.id));
  if (ofMember) return ofMember;
  if (!reason.overridable) return { reason };
  return { reason, remedy: { name: 'override', steps: [{ ...step, override: [...override, reason.code] }] } };
}

/** Who has the copy is the most useful thing to know, whatever else speaks against the loan. */
async function explainCopy(step: Lend, barcode: string, isUnavailable: boolean): Promise<Explanation | undefined> {
  const { copy } = await readOnce(WHEREABOUTS, { barcode });
  if (!copy) return undefined;
  const { status, hold, currentBorrowing: loan } = copy;
  const giveBack: Step = { do: 'checkIn', barcode, loanId: loan?.id ?? null };
  const returnFirst: Explanation['remedy'] = { name: 'returnFirst', steps: [giveBack, step] };
  if (loan?.member?.id === step.member.id)
    return { reason: HAS_IT, isTheirs: true, remedy: { name: 'returnIt', steps: [giveBack] } };
  if (loan?.member) return { reason: stillOutTo(loan.member.name), remedy: returnFirst };
  if (!isUnavailable) return undefined;
  if (status === 'ON_HOLD_SHELF' && hold?.member) return { reason: heldFor(hold.member.name) };
  if (status === 'LOST' || status === 'MISSING')
    return { reason: markedAs(COPY_STATUSES[status]), remedy: returnFirst };
  return status === 'UNAVAILABLE' || status === 'WITHDRAWN' ? { reason: markedAs(COPY_STATUSES[status]) } : undefined;
}

async function explainMember(id: string): Promise<Explanation | undefined> {
  const status = (await readOnce(MEMBER_AT_DESK, { id })).member?.status;
  return status === 'SUSPENDED' ? { reason: SUSPENDED } : status === 'INACTIVE' ? { reason: INACTIVE } : undefined;
}
