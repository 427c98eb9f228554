import { Arg, Ctx, FieldResolver, Int, Query, Resolver } from 'type-graphql';
import type { LoanCount, LoanDimension } from '../../db/repositories/loan-statistics.js';
import type { Day } from '../../domain/days.js';
import { readLedgerTotals } from '../../services/ledger/read-ledger.js';
import { countLoans } from '../../services/reports/count-loans.js';
import { listActivity, listPopularBooks, readTotals } from '../../services/reports/dashboard.js';
import { optional, required } from '../common/describe.js';
import { money } from '../common/money.js';
import { CalendarDate } from '../common/scalars.js';
import type { RequestContext } from '../context.js';
import { LEDGER_FILTER, LedgerFilter } from '../ledger/inputs.js';
import { LedgerTotalType } from '../ledger/types.js';
import { DailyActivity, Dashboard, LoanCountType, LoanDimensionEnum, PopularBook } from './types.js';

export const POPULAR_BOOKS = 10;
export const LOAN_COUNTS = 20;

@Resolver(() => Dashboard)
export class DashboardResolver {
  @Query(() => Dashboard, optional('Totals and trends. For staff.'))
  async dashboard(@Ctx() context: RequestContext): Promise<Dashboard> {
    const totals = await readTotals(context);
    return { ...totals, outstandingBalance: money(totals.outstandingBalance, context) };
  }

  @FieldResolver(() => [PopularBook], required('The most borrowed first.'))
  async popularBooks(
    @Ctx() context: RequestContext,
    @Arg('from', () => CalendarDate, optional('The first day that counts. Without it, since ever.'))
    from: Day | null = null,
    @Arg('to', () => CalendarDate, optional('The last day that counts.')) to: Day | null = null,
    @Arg('limit', () => Int, { ...optional('How many: 100 at most.'), defaultValue: POPULAR_BOOKS })
    limit: number | null,
  ): Promise<PopularBook[]> {
    const popular = await listPopularBooks(context, from, to, limit ?? POPULAR_BOOKS);
    const { byId } = context.loaders.books;
    return Promise.all(
      popular.map(async ({ bookId, borrowCount }) => ({ book: (await byId.load(bookId))!, borrowCount })),
    );
  }

  @FieldResolver(() => [DailyActivity], required('One entry a day, both ends included, for up to 1,100 days.'))
  async activity(
    @Ctx() context: RequestContext,
    @Arg('from', () => CalendarDate, required('The first day.')) from: Day,
    @Arg('to', () => CalendarDate, required('The last day.')) to: Day,
  ): Promise<DailyActivity[]> {
    return (await listActivity(context, from, to)).map((day) => ({ ...day, payments: money(day.payments, context) }));
  }

  @FieldResolver(
    () => [LoanCountType],
    required('The largest count first, except by month. A value with no borrowing is left out.'),
  )
  loans(
    @Ctx() context: RequestContext,
    @Arg('from', () => CalendarDate, required('The first day.')) from: Day,
    @Arg('to', () => CalendarDate, required('The last day.')) to: Day,
    @Arg('by', () => LoanDimensionEnum, required('What to count by.')) by: LoanDimension,
    @Arg('limit', () => Int, { ...optional('How many values: 100 at most.'), defaultValue: LOAN_COUNTS })
    limit: number | null,
  ): Promise<LoanCount[]> {
    return countLoans(context, from, to, by, limit ?? LOAN_COUNTS);
  }

  @FieldResolver(
    () => [LedgerTotalType],
    required("The ledger's sums, by kind and method. Filter by one day and one recordedBy to count a cashier's till."),
  )
  async ledgerTotals(
    @Ctx() context: RequestContext,
    @Arg('filter', () => LedgerFilter, LEDGER_FILTER) filter: LedgerFilter | null,
  ): Promise<LedgerTotalType[]> {
    return (await readLedgerTotals(context, filter ?? {})).map((total) => ({
      ...total,
      amount: money(total.amount, context),
    }));
  }
}
