import { Arg, Ctx, Mutation, Resolver } from 'type-graphql';
import { recordEntry } from '../../services/ledger/record-entry.js';
import { reverseEntry } from '../../services/ledger/reverse-entry.js';
import { optional, required } from '../common/describe.js';
import { payload } from '../common/payload.js';
import type { RequestContext } from '../context.js';
import {
  RecordChargeInput,
  RecordPaymentInput,
  RecordRefundInput,
  RecordWaiverInput,
  ReverseLedgerEntryInput,
} from './inputs.js';
import { LedgerPayload } from './types.js';

const ENTRY = required('The member and the amount.');

@Resolver()
export class LedgerResolver {
  @Mutation(() => LedgerPayload, optional('Adds to what a member owes. For staff.'))
  recordCharge(
    @Ctx() context: RequestContext,
    @Arg('input', () => RecordChargeInput, ENTRY) input: RecordChargeInput,
  ): Promise<LedgerPayload> {
    return payload(() => recordEntry(context, 'CHARGE', input));
  }

  @Mutation(() => LedgerPayload, optional('Takes money from a member. For staff.'))
  recordPayment(
    @Ctx() context: RequestContext,
    @Arg('input', () => RecordPaymentInput, ENTRY) input: RecordPaymentInput,
  ): Promise<LedgerPayload> {
    return payload(() => recordEntry(context, 'PAYMENT', input));
  }

  @Mutation(() => LedgerPayload, optional('Forgives some of what a member owes. For admins.'))
  recordWaiver(
    @Ctx() context: RequestContext,
    @Arg('input', () => RecordWaiverInput, ENTRY) input: RecordWaiverInput,
  ): Promise<LedgerPayload> {
    return payload(() => recordEntry(context, 'WAIVER', input));
  }

  @Mutation(() => LedgerPayload, optional("Pays a member's credit out. For admins."))
  recordRefund(
    @Ctx() context: RequestContext,
    @Arg('input', () => RecordRefundInput, ENTRY) input: RecordRefundInput,
  ): Promise<LedgerPayload> {
    return payload(() => recordEntry(context, 'REFUND', input));
  }

  @Mutation(() => LedgerPayload, optional('Cancels an entry, once, with a REVERSAL that may leave credit. For admins.'))
  reverseLedgerEntry(
    @Ctx() context: RequestContext,
    @Arg('input', () => ReverseLedgerEntryInput, required('The entry.')) input: ReverseLedgerEntryInput,
  ): Promise<LedgerPayload> {
    return payload(() => reverseEntry(context, input));
  }
}
