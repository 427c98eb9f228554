import { gql, type TypedDocumentNode } from '@apollo/client';
import { useMutation } from '@apollo/client/react';
import { type ReactNode, useState } from 'react';
import type {
  LentCopyQuery,
  LentCopyQueryVariables,
  LoanRowFragment,
  MarkLoanLostMutation,
  MarkLoanLostMutationVariables,
  MoveDueDateMutation,
  MoveDueDateMutationVariables,
  RoutedFragment,
} from '#operations';
import { readOnce } from '../../api/read-once';
import { REFUSAL } from '../../api/refusal';
import { useFormat } from '../../language/format';
import { useWords } from '../../language/words';
import { checkIn } from '../../records/check-in';
import { LastCheckIn } from '../../records/last-check-in';
import { MemberLoans } from '../../records/member-lists';
import { useDeskBranch } from '../../session/desk-branch';
import type { ButtonProps } from '../../ui/button';
import { FormDialog } from '../../ui/form-dialog';
import { DateField } from '../../ui/form/date-field';
import { MoneyField, TextField } from '../../ui/form/fields';
import { Card } from '../../ui/page';
import { WORDS } from './words';

const LENT_COPY: TypedDocumentNode<LentCopyQuery, LentCopyQueryVariables> = gql`
  query LentCopy($id: ID!) {
    borrowing(id: $id) {
      id
      copy {
        id
        barcode
      }
    }
  }
`;

const MOVE_DUE_DATE: TypedDocumentNode<MoveDueDateMutation, MoveDueDateMutationVariables> = gql`
  mutation MoveDueDate($input: ChangeDueDateInput!) {
    changeDueDate(input: $input) {
      userErrors {
        ...Refusal
      }
    }
  }
  ${REFUSAL}
`;

const MARK_LOST: TypedDocumentNode<MarkLoanLostMutation, MarkLoanLostMutationVariables> = gql`
  mutation MarkLoanLost($input: MarkBorrowingLostInput!) {
    markBorrowingLost(input: $input) {
      userErrors {
        ...Refusal
      }
    }
  }
  ${REFUSAL}
`;

interface Props {
  loan: LoanRowFragment;
}

export function Loans({ memberId }: { memberId: string }): ReactNode {
  const t = useWords(WORDS);
  const [routed, setRouted] = useState<RoutedFragment>();
  return (
    <Card title={t('onLoan')}>
      {routed && <LastCheckIn routed={routed} />}
      <MemberLoans
        memberId={memberId}
        actions={(loan) => (
          <>
            <Return loan={loan} onRouted={setRouted} />
            <ChangeDueDate loan={loan} />
            <MarkLost loan={loan} />
          </>
        )}
      />
    </Card>
  );
}

function buttonFor({ book }: LoanRowFragment, label: string): ButtonProps {
  return { small: true, children: label, 'aria-label': `${label}: ${book.title}` };
}

/** Returns a loan with `checkIn`, because only that mutation says where the copy goes next. */
function Return({ loan, onRouted }: Props & { onRouted: (routed: RoutedFragment) => void }): ReactNode {
  const t = useWords(WORDS);
  const [{ code: branch }] = useDeskBranch();
  return (
    <FormDialog
      button={buttonFor(loan, t('return'))}
      title={t('return')}
      submit={t('return')}
      onSubmit={async (_, idempotencyKey) => {
        const { borrowing } = await readOnce(LENT_COPY, { id: loan.id });
        const input = { barcode: borrowing?.copy.barcode ?? '', branch, idempotencyKey };
        const payload = await checkIn(input, loan.id);
        if (payload.routed) onRouted(payload.routed);
        return payload;
      }}
    >
      <p>{t('returnText', { title: loan.book.title })}</p>
    </FormDialog>
  );
}

function ChangeDueDate({ loan }: Props): ReactNode {
  const t = useWords(WORDS);
  const format = useFormat();
  const [move] = useMutation(MOVE_DUE_DATE);
  return (
    <FormDialog
      button={{ ...buttonFor(loan, t('dueDate')), kind: 'quiet' }}
      title={t('changeDue')}
      submit={t('save')}
      done={t('saved')}
      onSubmit={async (values) => {
        const dueDate = values.optional('dueDate');
        if (!dueDate) return { userErrors: [{ ...WORDS.needsDate, code: 'INVALID_INPUT', field: ['dueDate'] }] };
        const input = { borrowingId: loan.id, dueDate, reason: values.optional('reason') };
        return (await move({ variables: { input } })).data?.changeDueDate;
      }}
    >
      <p>{loan.book.title}</p>
      <DateField name="dueDate" label={t('dueDate')} defaultValue={format.day(loan.dueDate)} />
      <TextField name="reason" label={t('reason')} />
    </FormDialog>
  );
}

function MarkLost({ loan }: Props): ReactNode {
  const t = useWords(WORDS);
  const [markLost] = useMutation(MARK_LOST);
  return (
    <FormDialog
      button={{ ...buttonFor(loan, t('lost')), kind: 'quiet' }}
      title={t('markLost')}
      submit={t('markLost')}
      done={t('recorded')}
      onSubmit={async (values, idempotencyKey) => {
        const input = { borrowingId: loan.id, replacementCost: values.optional('replacementCost'), idempotencyKey };
        return (await markLost({ variables: { input } })).data?.markBorrowingLost;
      }}
    >
      <p>{t('lostText', { title: loan.book.title })}</p>
      <MoneyField name="replacementCost" label={t('replacementCost')} hint={t('replacementHint')} />
    </FormDialog>
  );
}
