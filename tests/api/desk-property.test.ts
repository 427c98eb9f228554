import fc from 'fast-check';
import { expect, test } from 'vitest';
import { codes } from '../support/client.js';
import { START, useLibrary } from '../support/server.js';
import { DeskModel, REPLACEMENT, SETTINGS, TERMS } from './desk-model.js';

const library = useLibrary();

const COPIES = [1, 2, 1];
const MEMBERS = 4;
const dayOf = (instant) => Math.floor((Date.parse(instant) - Date.parse('2026-03-02T00:00:00+07:00')) / 86_400_000);

const STATE = `query ($category: String, $type: String) {
  books(filter: { category: $category }, orderBy: PUBLISHED_YEAR_ASC, first: 3) { nodes { availableCopies } }
  members(filter: { type: $type }, first: 4) { nodes {
    status balance { amount } accruingFines { amount }
    borrowings { nodes { id status dueDate renewalCount fine { amount } } }
    holds { nodes { id status } }
  } }
}`;

function expectedState(model) {
  const status = ({ state, due }) => (state !== 'OPEN' ? state : due < model.day ? 'OVERDUE' : 'ACTIVE');
  const fine = (loan) => loan.fine + (loan.state === 'OPEN' ? model.unposted(loan) : 0);
  const members = model.members.map(({ active, balance }, index) => ({
    standing: [active ? 'ACTIVE' : 'SUSPENDED', balance, model.accruing(index)],
    loans: model.loans
      .filter(({ member }) => member === index)
      .map((loan) => [loan.id, status(loan), loan.due, loan.renewals, fine(loan)])
      .reverse(),
    holds: model.holds.filter(({ member }) => member === index).map(({ id, status }) => ({ id, status })),
  }));
  return { free: model.free, members };
}

async function actualState(run) {
  const { books, members } = await library.admin.data(STATE, { category: run, type: run });
  return {
    free: books.nodes.map(({ availableCopies }) => availableCopies),
    members: members.nodes.map(({ status, balance, accruingFines, borrowings, holds }) => ({
      standing: [status, Number(balance.amount), Number(accruingFines.amount)],
      loans: borrowings.nodes.map(({ id, status, dueDate, renewalCount, fine }) => [
        id,
        status,
        dayOf(dueDate),
        renewalCount,
        Number(fine.amount),
      ]),
      holds: holds.nodes,
    })),
  };
}

/** Each gives the model's action, and the same through the API. Nothing, when there is nothing to act on. */
function actions({ admin, clock, maintain }, model, members, books, [a, b]) {
  const [member, book, loan, hold] = [
    a % MEMBERS,
    b % COPIES.length,
    model.loans.at(-1 - (a % 4)),
    model.holds.at(-1 - (a % 3)),
  ];
  const [memberId, bookId, borrowingId] = [members[member].id, books[book].id, loan?.id];
  return {
    borrow: [['borrow', member, book], () => admin.borrowBook({ input: { memberId, bookId } })],
    hold: [['hold', member, book], () => admin.placeHold({ input: { memberId, bookId } })],
    giveBack: loan && [['giveBack', loan], () => admin.returnBook({ input: { borrowingId } })],
    renew: loan && [['renew', loan], () => admin.renewBorrowing({ input: { borrowingId } })],
    lose: loan && [
      ['lose', loan],
      () => admin.markBorrowingLost({ input: { borrowingId, replacementCost: REPLACEMENT } }),
    ],
    cancel: hold && [['cancel', hold], () => admin.cancelHold({ id: hold.id })],
    pay: [['pay', member, 10 + 10 * b], () => admin.recordPayment({ input: { memberId, amount: 10 + 10 * b } })],
    suspend: [['setActive', member, false], () => admin.suspendMember({ input: { memberId } })],
    reinstate: [['setActive', member, true], () => admin.reinstateMember({ input: { memberId } })],
    wait: [['wait', 1 + b], () => (clock.advance({ days: 1 + b }), maintain())],
  };
}

const WEIGHTS = {
  borrow: 7,
  hold: 4,
  giveBack: 3,
  renew: 4,
  lose: 1,
  cancel: 1,
  pay: 1,
  suspend: 1,
  reinstate: 3,
  wait: 4,
};
const step = fc.tuple(
  fc.constantFrom(...Object.entries(WEIGHTS).flatMap(([name, weight]) => Array(weight).fill(name))),
  fc.nat(11),
  fc.nat(8),
);

test('random days at the desk go as the model says, and break no invariant', async () => {
  const { make, admin, clock } = library;
  await make.settings(SETTINGS);
  const outcomes = new Set();
  let runs = 0;

  async function play(steps) {
    clock.set(START);
    const run = `RUN${runs++}`;
    await admin.saveMemberType({ code: run, input: { ...TERMS, membershipMonths: null } });
    const members = await Promise.all(
      Array.from({ length: MEMBERS }, (_, index) => make.member({ type: run, name: `Member ${index}` })),
    );
    const books = await Promise.all(
      COPIES.map((totalCopies, index) => make.book({ totalCopies, category: run, publishedYear: 2000 + index })),
    );
    const model = new DeskModel(MEMBERS, COPIES);

    for (const [name, ...choices] of steps) {
      const [modelled, real] = actions(library, model, members, books, choices)[name] ?? [];
      if (!real) continue;
      const [refusal, outcome] = [model.act(...modelled), await real()];
      expect(codes(outcome)[0]).toBe(refusal);
      outcomes.add(refusal ?? name);
      if (name === 'borrow' && !refusal) model.loans.at(-1).id = outcome.borrowing.id;
      if (name === 'hold' && !refusal) model.holds.at(-1).id = outcome.hold.id;
      expect(await actualState(run)).toEqual(expectedState(model));
    }
    expect(await library.check()).toEqual([]);
  }

  await fc.assert(fc.asyncProperty(fc.array(step, { minLength: 50, maxLength: 60 }), play), {
    seed: 11,
    numRuns: 12,
    unbiased: true,
    endOnFailure: true,
  });
  const rare = [
    'BALANCE_TOO_HIGH',
    'BORROWING_LIMIT_REACHED',
    'BOOK_ON_HOLD',
    'RENEWAL_LIMIT_REACHED',
    'HOLD_CLOSED',
    'ALREADY_ON_HOLD',
  ];
  expect([...outcomes]).toEqual(expect.arrayContaining([...Object.keys(WEIGHTS), ...rare]));
}, 90_000);
