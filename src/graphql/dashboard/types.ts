import { Field, Int, ObjectType } from 'type-graphql';
import type { LoanDimension } from '../../db/repositories/loan-statistics.js';
import type { Book } from '../../domain/book.js';
import type { Day } from '../../domain/days.js';
import { BookNode } from '../book/types.js';
import { describeEnum, optional, record, required } from '../common/describe.js';
import { Money } from '../common/money.js';
import { CalendarDate } from '../common/scalars.js';

@ObjectType(record('The state of the whole library. All its totals are read at the same moment.'))
export class Dashboard {
  @Field(() => Int, required('Books in the catalogue.')) totalBooks!: number;
  @Field(() => Int, required('Copies that are not lost, missing or withdrawn.')) totalCopies!: number;
  @Field(() => Int, required('Copies that anybody could borrow now.')) availableCopies!: number;
  @Field(() => Int, required('Members whose status is ACTIVE.')) activeMembers!: number;
  @Field(() => Int, required('Overdue ones included.')) openBorrowings!: number;
  @Field(() => Int, required('Open borrowings whose due date has passed.')) overdueBorrowings!: number;
  @Field(() => Int, required('Holds in a queue.')) waitingHolds!: number;
  @Field(() => Int, required('Holds whose copy is on the hold shelf, or on its way there.')) readyHolds!: number;
  @Field(() => Money, required("What members owe. One member's credit does not offset another's debt."))
  outstandingBalance!: Money;
}

@ObjectType(record('A book and how often it was borrowed.'))
export class PopularBook {
  @Field(() => BookNode, required('The book.')) book!: Book;
  @Field(() => Int, required('Borrowings that began in the period.')) borrowCount!: number;
}

@ObjectType(record('What the desk did on one day.'))
export class DailyActivity {
  @Field(() => CalendarDate, required('The day.')) date!: Day;
  @Field(() => Int, required('Borrowings with this borrow date.')) borrowed!: number;
  @Field(() => Int, required('Borrowings with this return date.')) returned!: number;
  @Field(() => Money, required('Payments taken, less payments reversed on this day.')) payments!: Money;
}

export const LoanDimensionEnum = describeEnum<LoanDimension>('LoanDimension', 'What to count borrowings by.', {
  MONTH: 'Such as 2026-05, in their order.',
  BRANCH: 'The code of the branch that lent it.',
  ITEM_TYPE: "The code of the copy's item type at the time.",
  MEMBER_TYPE: "The code of the member's type at the time.",
  MEMBER_GROUP: "The member's group at the time.",
  CATEGORY: "The book's category as it is now.",
});

@ObjectType('LoanCount', record('A value, and how many borrowings have it.'))
export class LoanCountType {
  @Field(() => String, optional('Null for the borrowings that have none.')) value!: string | null;
  @Field(() => Int, required('Borrowings that began in the period.')) count!: number;
}
