import { allPages } from '../../api/all-pages';
import { readOnce } from '../../api/read-once';
import { checkIn } from '../../records/check-in';
import { cardAndGroup } from '../../records/member-line';
import type { DeskState } from './desk-state';
import { lend } from './lend';
import { BORROWERS, FOUND_AT_DESK, MEMBER_AT_DESK, SCAN } from './operations';
import type { CheckIn, Outcome, Question, Step, Visitor } from './steps';

interface Circumstances extends Pick<DeskState, 'member' | 'doubt'> {
  idempotencyKey: string;
  branch: string;
}

const NONE_OUT = { EN: 'No copy of this book is on loan', TH: 'หนังสือนี้ไม่มีเล่มที่ถูกยืมอยู่' };

/** Carries out one step. It gives its outcome, or the step that follows from it. A step is safe to repeat. */
export async function perform(step: Exclude<Step, Question>, at: Circumstances): Promise<Step | Outcome> {
  switch (step.do) {
    case 'identify':
      return identify(step.code, at);
    case 'open':
      return open(step.memberId, step.name);
    case 'close':
      return { is: 'closed' };
    case 'findBorrower':
      return findBorrower(step.bookId, step.title);
    case 'lend':
      return lend(step, at);
    case 'checkIn':
      return takeBack(step, at);
  }
}

/** A book that is known by its ISBN or by a search, and not by a copy's label. */
export function stepForBook({ id: bookId, title }: { id: string; title: string }, member: Visitor | null): Step {
  return member ? { do: 'lend', member, item: { bookId }, title, override: [] } : { do: 'findBorrower', bookId, title };
}

async function identify(text: string, { member: visitor, doubt }: Circumstances): Promise<Step | Outcome> {
  const { code, member, copy, book } = (await readOnce(SCAN, { code: text })).scan!;
  const answers: Question['answers'] = [];
  if (member) answers.push({ label: member.name, step: { do: 'open', memberId: member.id, name: member.name } });
  if (book) answers.push({ label: book.title, step: stepForBook(book, visitor) });
  if (copy) {
    const [{ barcode }, { title }] = [copy, copy.book];
    const step: Step = visitor
      ? { do: 'lend', member: visitor, item: { barcode }, title, override: [] }
      : { do: 'checkIn', barcode };
    answers.push({ label: title, step });
  }
  if (answers.length > 1) return { do: 'ask', question: 'cardOrBarcode', about: code, answers };
  const step = answers[0]?.step;
  if (step?.do !== 'lend' || doubt === null) return step ?? search(text);
  return {
    do: 'ask',
    question: 'sameMember',
    about: doubt,
    answers: [{ label: `${step.title} → ${step.member.name}`, step }],
  };
}

async function open(memberId: string, knownName: string | undefined): Promise<Outcome> {
  const name = knownName ?? (await readOnce(MEMBER_AT_DESK, { id: memberId })).member?.name;
  return name === undefined ? { is: 'closed' } : { is: 'opened', member: { id: memberId, name } };
}

async function search(text: string): Promise<Outcome> {
  const found = await readOnce(FOUND_AT_DESK, { text });
  const isEmpty = !found.members?.nodes.length && !found.searchCatalog?.books.nodes.length;
  // A wrong barcode must be loud even when some title or phone number happens to contain it.
  return { is: 'searched', text, found, isUnknownCode: isEmpty || /^\S*\d\S*$/.test(text) };
}

async function findBorrower(bookId: string, title: string): Promise<Step | Outcome> {
  const loans = await allPages(async (after) => (await readOnce(BORROWERS, { bookId, after })).borrowings);
  const answers = loans.map(({ id: loanId, member, copy: { barcode } }) => ({
    label: member ? `${member.name} · ${cardAndGroup(member)}` : barcode,
    step: { do: 'checkIn', barcode, loanId } as const,
  }));
  if (answers.length > 1) return { do: 'ask', question: 'whose', about: title, answers };
  return answers[0]?.step ?? { is: 'refused', about: title, reason: NONE_OUT };
}

async function takeBack({ barcode, loanId }: CheckIn, { idempotencyKey, branch }: Circumstances): Promise<Outcome> {
  const { routed, userErrors } = await checkIn({ barcode, branch, idempotencyKey }, loanId);
  return routed ? { is: 'checkedIn', routed } : { is: 'refused', about: barcode, reason: userErrors[0]! };
}
