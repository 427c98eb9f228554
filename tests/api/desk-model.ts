/**
 * The rules again, as small as they can be written, and sharing no code with the product. Days are numbers from a
 * Monday, Sundays are closed, and copies are only counted.
 */

export const TERMS = {
  maxBooks: 2,
  loanDays: 7,
  maxRenewals: 1,
  maxHolds: 2,
  graceDays: 1,
  finePerDay: 10,
  maxFine: 150,
  maxBalance: 200,
};
export const SETTINGS = {
  holdPickupDays: 2,
  suspendAfterOverdueDays: 12,
  deactivateAfterSuspendedDays: null,
  closedWeekdays: ['SUNDAY'],
};
export const REPLACEMENT = 100;

const isOpen = (day) => day % 7 !== 6;
const nextOpen = (day) => (isOpen(day) ? day : day + 1);
const first = (...reasons) => reasons.find(Boolean);

export class DeskModel {
  day = 0;
  loans = [];
  holds = [];

  constructor(memberCount, copiesOfBooks) {
    this.members = Array.from({ length: memberCount }, () => ({ active: true, balance: 0 }));
    this.free = [...copiesOfBooks];
  }

  openLoans = (member) => this.loans.filter((loan) => loan.member === member && loan.state === 'OPEN');
  openHolds = (member) =>
    this.holds.filter((hold) => hold.member === member && ['WAITING', 'READY'].includes(hold.status));
  nextInQueue = (book) =>
    this.holds.find((hold) => hold.book === book && hold.status === 'WAITING' && this.members[hold.member].active);
  accruing = (member) => this.openLoans(member).reduce((sum, loan) => sum + this.unposted(loan), 0);
  inactive = (member) => !this.members[member].active && 'MEMBER_NOT_ACTIVE';
  inDebt = (member) => this.members[member].balance + this.accruing(member) > TERMS.maxBalance && 'BALANCE_TOO_HIGH';

  unposted({ due, fine }) {
    const late = Array.from({ length: Math.max(0, this.day - due) }, (_, index) => due + 1 + index);
    return late.length <= TERMS.graceDays
      ? 0
      : Math.min(late.filter(isOpen).length * TERMS.finePerDay, TERMS.maxFine - fine);
  }

  postFine(loan) {
    const fine = this.unposted(loan);
    loan.fine += fine;
    this.members[loan.member].balance += fine;
  }

  serveQueues() {
    this.free.forEach((_, book) => {
      for (let hold; this.free[book] > 0 && (hold = this.nextInQueue(book)); this.free[book]--) {
        Object.assign(hold, { status: 'READY', pickup: nextOpen(nextOpen(this.day + 1) + 1) });
      }
    });
  }

  closeHold(hold, status) {
    if (hold.status === 'READY') this.free[hold.book]++;
    hold.status = status;
  }

  /** Gives the code of the refusal, if any. */
  act(name, ...args) {
    const refusal = this[name](...args);
    this.serveQueues();
    return refusal || undefined;
  }

  borrow(member, book) {
    const hold = this.openHolds(member).find((hold) => hold.book === book);
    const full = this.openLoans(member).length >= TERMS.maxBooks && 'BORROWING_LIMIT_REACHED';
    const refusal = first(
      this.inactive(member),
      full,
      this.inDebt(member),
      this.free[book] === 0 && hold?.status !== 'READY' && 'BOOK_NOT_AVAILABLE',
    );
    if (refusal) return refusal;
    if (hold) this.closeHold(hold, 'FULFILLED');
    this.free[book]--;
    this.loans.push({ member, book, state: 'OPEN', due: nextOpen(this.day + TERMS.loanDays), renewals: 0, fine: 0 });
  }

  giveBack(loan) {
    if (loan.state === 'RETURNED') return 'NOT_ON_LOAN';
    if (loan.state === 'LOST') this.members[loan.member].balance -= REPLACEMENT;
    else this.postFine(loan);
    loan.state = 'RETURNED';
    this.free[loan.book]++;
  }

  renew(loan) {
    const used = loan.renewals >= TERMS.maxRenewals && 'RENEWAL_LIMIT_REACHED';
    const refusal = first(
      loan.state !== 'OPEN' && 'NOT_ON_LOAN',
      this.inactive(loan.member),
      this.inDebt(loan.member),
      used,
      this.nextInQueue(loan.book) && 'BOOK_ON_HOLD',
    );
    if (refusal) return refusal;
    this.postFine(loan);
    loan.renewals++;
    loan.due = nextOpen(Math.max(loan.due, this.day) + TERMS.loanDays);
  }

  lose(loan) {
    if (loan.state !== 'OPEN') return 'NOT_ON_LOAN';
    this.postFine(loan);
    loan.state = 'LOST';
    this.members[loan.member].balance += REPLACEMENT;
  }

  hold(member, book) {
    const isOut = (loan) => loan.book === book && loan.state === 'OPEN';
    const owned =
      this.free[book] > 0 ||
      this.loans.some(isOut) ||
      this.holds.some((hold) => hold.book === book && hold.status === 'READY');
    const refusal = first(
      this.inactive(member),
      this.openLoans(member).some(isOut) && 'ALREADY_BORROWED',
      this.openHolds(member).some((hold) => hold.book === book) && 'ALREADY_ON_HOLD',
      this.openHolds(member).length >= TERMS.maxHolds && 'HOLD_LIMIT_REACHED',
      !owned && 'BOOK_NOT_AVAILABLE',
    );
    if (!refusal) this.holds.push({ member, book, status: 'WAITING' });
    return refusal;
  }

  cancel(hold) {
    if (!this.openHolds(hold.member).includes(hold)) return 'HOLD_CLOSED';
    this.closeHold(hold, 'CANCELLED');
  }

  pay(member, amount) {
    if (amount > this.members[member].balance) return 'INVALID_INPUT';
    this.members[member].balance -= amount;
  }

  setActive(member, active) {
    if (this.members[member].active === active) return 'INVALID_TRANSITION';
    this.members[member].active = active;
    if (active) for (const loan of this.openLoans(member)) loan.pardoned ||= loan.due < this.day;
  }

  /** Time passes, and then the automatic steps run. */
  wait(days) {
    this.day += days;
    for (const loan of this.loans) {
      if (loan.state === 'OPEN' && !loan.pardoned && this.day - loan.due > SETTINGS.suspendAfterOverdueDays)
        this.members[loan.member].active = false;
    }
    for (const hold of this.holds)
      if (hold.status === 'READY' && hold.pickup < this.day) this.closeHold(hold, 'EXPIRED');
  }
}
