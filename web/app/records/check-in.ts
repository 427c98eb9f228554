import { gql, type TypedDocumentNode } from '@apollo/client';
import type {
  CheckInInput,
  CheckInMutation,
  CheckInMutationVariables,
  CurrentLoanQuery,
  CurrentLoanQueryVariables,
  RoutedFragment,
} from '#operations';
import { client } from '../api/client';
import { readOnce } from '../api/read-once';
import { type Payload, REFUSAL } from '../api/refusal';
import type { Wording } from '../language/words';
import { ROUTED } from './routing';

const CHECK_IN: TypedDocumentNode<CheckInMutation, CheckInMutationVariables> = gql`
  mutation CheckIn($input: CheckInInput!) {
    checkIn(input: $input) {
      ...Routed
      userErrors {
        ...Refusal
      }
    }
  }
  ${ROUTED}
  ${REFUSAL}
`;

const CURRENT_LOAN: TypedDocumentNode<CurrentLoanQuery, CurrentLoanQueryVariables> = gql`
  query CurrentLoan($barcode: String!) {
    copy(barcode: $barcode) {
      id
      currentBorrowing {
        id
        member {
          id
          name
        }
      }
    }
  }
`;

const lentSinceTo = (name: string): Wording => ({
  EN: `This copy has been lent to ${name} since, so it was not returned`,
  TH: `เล่มนี้ให้ ${name} ยืมไปใหม่แล้ว จึงไม่ได้รับคืน`,
});

/**
 * A scan gives no `loanId`, and ends whatever loan the copy has. A button may be pressed long after it was drawn, so it
 * names the only loan that it may end, or null for none.
 */
export async function checkIn(
  input: CheckInInput,
  loanId?: string | null,
): Promise<Payload & { routed?: RoutedFragment }> {
  const loan =
    loanId === undefined ? null : (await readOnce(CURRENT_LOAN, { barcode: input.barcode })).copy?.currentBorrowing;
  if (loan && loan.id !== loanId)
    return { userErrors: [{ code: 'BOOK_BORROWED', field: null, ...lentSinceTo(loan.member?.name ?? '') }] };

  const { data } = await client.mutate({ mutation: CHECK_IN, variables: { input }, fetchPolicy: 'no-cache' });
  const { userErrors, ...routed } = data!.checkIn!;
  return userErrors.length > 0 ? { userErrors } : { userErrors, routed };
}
