import { Field, ID, InputType } from 'type-graphql';
import { optional, required } from '../common/describe.js';
import { RepeatableInput } from '../common/repeatable-input.js';
import { Decimal } from '../common/scalars.js';

const NOTE = optional('Up to 1,000 characters. The member can read it.');
const BORROWING_ID = optional("The member's borrowing that it concerns.");

@InputType()
abstract class EntryInput extends RepeatableInput {
  @Field(() => ID, required("The member's id.")) memberId!: string;
  @Field(() => Decimal, required('Above zero: the mutation gives it its sign.')) amount!: string;
  @Field(() => String, NOTE) note?: string | null;
}

@InputType(required('An amount that a member is to pay.'))
export class RecordChargeInput extends EntryInput {
  @Field(() => ID, BORROWING_ID) borrowingId?: string | null;
}

@InputType(required('An amount that a member has paid, up to their balance.'))
export class RecordPaymentInput extends EntryInput {}

@InputType(required('An amount to forgive, up to the balance.'))
export class RecordWaiverInput extends EntryInput {
  @Field(() => ID, BORROWING_ID) borrowingId?: string | null;
}

@InputType(required("An amount paid out, up to the member's credit."))
export class RecordRefundInput extends EntryInput {}

@InputType(required('The entry to cancel.'))
export class ReverseLedgerEntryInput {
  @Field(() => ID, required("The entry's id.")) entryId!: string;
  @Field(() => String, NOTE) note?: string | null;
}
