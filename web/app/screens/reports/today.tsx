import { gql, type TypedDocumentNode } from '@apollo/client';
import { useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import type { TodaysFiguresQuery, TodaysFiguresQueryVariables } from '#operations';
import { useFormat } from '../../language/format';
import { useWords } from '../../language/words';
import { Figures } from '../../ui/figures';
import { Loaded } from '../../ui/loaded';
import { Activity } from './activity';
import { daysUpTo } from './period';
import { WORDS } from './words';

const TODAYS_FIGURES: TypedDocumentNode<TodaysFiguresQuery, TodaysFiguresQueryVariables> = gql`
  query TodaysFigures($today: Date!) {
    holdShelf: holds(filter: { status: [READY] }) {
      totalCount
    }
    dashboard {
      openBorrowings
      overdueBorrowings
      waitingHolds
      totalBooks
      totalCopies
      availableCopies
      activeMembers
      outstandingBalance {
        amount
      }
      activity(from: $today, to: $today) {
        borrowed
        returned
        payments {
          amount
        }
      }
    }
  }
`;

export function Today(): ReactNode {
  const t = useWords(WORDS);
  const { today, date, number, money } = useFormat();
  const result = useQuery(TODAYS_FIGURES, { variables: { today: today() } });
  return (
    <Loaded result={result}>
      {({ dashboard: all, holdShelf }) =>
        all &&
        holdShelf && (
          <>
            <section className="stack">
              <h2>{date(today())}</h2>
              <Figures
                figures={[
                  ...all.activity.flatMap(({ borrowed, returned, payments }) => [
                    { name: t('lent'), value: number(borrowed) },
                    { name: t('returned'), value: number(returned) },
                    { name: t('taken'), value: money(payments), to: '/reports/till' },
                  ]),
                  {
                    name: t('overdue'),
                    value: number(all.overdueBorrowings),
                    to: '/reports/overdue',
                    tone: all.overdueBorrowings > 0 ? 'bad' : undefined,
                  },
                  { name: t('readyHolds'), value: number(holdShelf.totalCount), to: '/holds/shelf' },
                  { name: t('waitingHolds'), value: number(all.waitingHolds), to: '/holds/waiting' },
                ]}
              />
            </section>
            <section className="stack">
              <h2>{t('now')}</h2>
              <Figures
                figures={[
                  { name: t('titles'), value: number(all.totalBooks) },
                  { name: t('copies'), value: number(all.totalCopies) },
                  { name: t('available'), value: number(all.availableCopies) },
                  { name: t('onLoan'), value: number(all.openBorrowings) },
                  { name: t('activeMembers'), value: number(all.activeMembers), to: '/members?status=ACTIVE' },
                  { name: t('owed'), value: money(all.outstandingBalance), to: '/members?owesMoney=true' },
                ]}
              />
            </section>
            <Activity period={daysUpTo(today(), 30)} title={t('lastDays', { days: 30 })} />
          </>
        )
      }
    </Loaded>
  );
}
