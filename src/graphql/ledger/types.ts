import { Field, ObjectType } from 'type-graphql';
import type { LedgerEntry, LedgerEntryKind } from '../../domain/ledger.js';
import type { Member } from '../../domain/member.js';
import { connectionType } from '../common/connection.js';
import { describeEnum, optional, record, required } from '../common/describe.js';
import { Payload } from '../common/payload.js';
import { DateTime } from '../common/scalars.js';
import { MemberNode } from '../member/types.js';
import { NodeType } from '../node/types.js';

const LedgerEntryKindEnum = describeEnum<LedgerEntryKind>(
  'LedgerEntryKind',
  'What an amount is for. May gain values.',
  {
    OVERDUE_FINE: 'Posted when a late borrowing is returned, renewed or lost.',
    LOST_ITEM: 'The replacement of a lost copy.',
    MEMBERSHIP_FEE: 'Posted when a membership is renewed.',
    CHARGE: 'Anything else that staff charge, such as damage.',
    PAYMENT: 'Money from the member.',
    WAIVER: 'A debt that was forgiven.',
    REFUND: 'Credit that was paid out to the member.',
    REVERSAL: 'Cancels an earlier entry.',
  },
);

@NodeType('LedgerEntry', "One line of a member's account. Its kind, amount and time never change.")
export class LedgerEntryNode {
  @Field(() => LedgerEntryKindEnum, required('What it is for.')) kind!: LedgerEntryKind;
  @Field(() => String, optional('What staff wrote. The member can read it.')) note?: string;
  @Field(() => DateTime, required('When it was recorded.')) createdAt!: Date;
}

export const LedgerEntryConnection = connectionType('LedgerEntry', () => LedgerEntryNode);

@ObjectType(record('The outcome of recording an amount.'))
export class LedgerPayload extends Payload {
  @Field(() => LedgerEntryNode, optional('The new entry. Null when refused.')) entry?: LedgerEntry;
  @Field(() => MemberNode, optional('The member, with their new balance. Null when refused.')) member?: Member;
}
