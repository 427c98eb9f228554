import { Copies } from '../../../db/repositories/copies.js';
import { BorrowingImport, type KnownLoan } from '../../../db/transfer/borrowing-import.js';
import { MemberImport } from '../../../db/transfer/member-import.js';
import type { Copy } from '../../../domain/book.js';
import { firstDueDate, fitLoanDates, type LoanDates, overlapProblem } from '../../../domain/lending.js';
import type { Member } from '../../../domain/member.js';
import type { LoanKind } from '../../../domain/terms.js';
import type { BorrowingRecord } from '../../../formats/records.js';
import { quote } from '../../../formats/quote.js';
import type { Work } from '../../transact.js';
import { Outcome } from '../report.js';
import { branchIdNamed } from '../shelving-names.js';
import { caselessKey } from '../values.js';
import { loanDatesOf } from './loan-dates.js';

export interface PlannedLoan {
  dates: LoanDates;
  member: Member;
  copy: Copy;
  kind: LoanKind;
  renewalCount: number;
  outcome: Outcome;
}

/**
 * Decides which of one step's records are new loans. No limit, balance or suspension counts: the book is out already.
 */
export async function planLoans(
  work: Work,
  records: BorrowingRecord[],
): Promise<{ loans: PlannedLoan[]; outcomes: Outcome[] }> {
  const { members, copies, history } = await lookUp(work, records);
  const loans: PlannedLoan[] = [];

  function plan(record: BorrowingRecord, outcome: Outcome): PlannedLoan | null {
    const member = members.get(caselessKey(record.cardNumber));
    const copy = copies.get(caselessKey(record.barcode));
    if (!member) outcome.reject('cardNumber', `No member has the card number ${quote(record.cardNumber)}`);
    if (!copy) outcome.reject('barcode', `No copy has the barcode ${quote(record.barcode)}`);
    const given = member && copy && loanDatesOf(record, member, work, outcome);
    if (!given) return null;
    const branchId =
      branchIdNamed(record.branch, work.policy, outcome, 'The copy is lent where it is') ?? copy.currentBranchId;
    const kind = { itemTypeId: copy.itemTypeId, branchId };
    const dueDate = firstDueDate(given, member, kind, work.policy);

    const past = history.get(copy.id)!;
    if (past.some((loan) => loan.memberId === member.id && isSameLoan(loan, record, { ...given, dueDate })))
      return null;
    if (past.some(({ state }) => state === 'OPEN')) {
      return outcome.reject('barcode', `Copy ${quote(copy.barcode)} is on loan to another member`);
    }
    if (!['AVAILABLE', 'ON_HOLD_SHELF', 'IN_TRANSIT'].includes(copy.status)) {
      return outcome.reject('barcode', `Copy ${quote(copy.barcode)} is ${copy.status.toLowerCase()}`);
    }
    const freeSince = past.map(({ closedAt }) => closedAt!).sort((first, second) => +second - +first)[0];
    const dates = fitLoanDates(given, freeSince);
    if (!dates) return outcome.reject('borrowDate', overlapProblem(freeSince!, given, work.policy).message.EN);
    past.push({ copyId: copy.id, memberId: member.id, state: 'OPEN', ...dates, dueDate, closedAt: null });
    outcome.result = 'created';
    return { member, copy, kind, dates, renewalCount: record.renewalCount ?? 0, outcome };
  }

  const outcomes = records.map((record) => {
    const outcome = new Outcome();
    const loan = plan(record, outcome);
    if (loan) loans.push(loan);
    return outcome;
  });
  return { loans, outcomes };
}

/** A loan that was imported and has been returned since is not opened again. */
function isSameLoan(
  loan: KnownLoan,
  record: BorrowingRecord,
  dates: Pick<KnownLoan, 'borrowDate' | 'dueDate'>,
): boolean {
  const date = record.borrowDate === null ? 'dueDate' : 'borrowDate';
  return loan.state === 'OPEN' || (record[date] !== null && loan[date].getTime() === dates[date].getTime());
}

async function lookUp(
  { tx }: Work,
  records: BorrowingRecord[],
): Promise<{ members: Map<string, Member>; copies: Map<string, Copy>; history: Map<number, KnownLoan[]> }> {
  const members = await MemberImport.findCandidates(tx, { cardNumbers: records.map(({ cardNumber }) => cardNumber) });
  const holders = members.filter(({ status }) => status !== 'ARCHIVED');
  const copies = await Copies.withBarcodes(
    tx,
    records.map(({ barcode }) => barcode),
  );
  const history = new Map(copies.map(({ id }): [number, KnownLoan[]] => [id, []]));
  for (const loan of await BorrowingImport.loansOfCopies(tx, [...history.keys()])) history.get(loan.copyId)!.push(loan);
  return {
    members: new Map(holders.map((member) => [caselessKey(member.cardNumber), member])),
    copies: new Map(copies.map((copy) => [caselessKey(copy.barcode), copy])),
    history,
  };
}
