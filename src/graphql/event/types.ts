import { Field } from 'type-graphql';
import type { EventType } from '../../domain/event.js';
import { connectionType } from '../common/connection.js';
import { describeEnum, optional, required } from '../common/describe.js';
import { DateTime, Json } from '../common/scalars.js';
import { NodeType } from '../node/types.js';

export const EventTypeEnum = describeEnum<EventType>('EventType', 'What happened. May gain values.', {
  BOOK_CREATED: 'A book entered the catalogue.',
  BOOK_UPDATED: "A book's details changed.",
  BOOK_DELETED: 'A book left the catalogue.',
  COPY_ADDED: 'A book got another copy.',
  COPY_UPDATED: "A copy's details changed, such as its barcode or its home branch.",
  COPY_STATUS_CHANGED: 'A copy was taken out of circulation, put back, or set aside in place of another.',
  MEMBER_CREATED: 'A member was registered.',
  MEMBER_UPDATED: "A member's details changed. The detail names the fields, not their values.",
  MEMBER_DELETED: 'A member was erased.',
  MEMBER_STATUS_CHANGED: 'A membership moved from one status to another.',
  MEMBERSHIP_RENEWED: 'A membership was extended.',
  BOOK_BORROWED: 'A copy was lent.',
  BOOK_RETURNED: 'A copy came back.',
  BORROWING_RENEWED: 'A borrowing was renewed.',
  DUE_DATE_CHANGED: 'Staff or a closure moved a due date.',
  BORROWING_LOST: 'A borrowed copy was marked lost.',
  HOLD_PLACED: 'A member joined a queue.',
  HOLD_READY: 'A copy was set aside for a hold, or a closure moved its pickupBy.',
  HOLD_REQUEUED: 'A hold lost its copy, and went back to the queue.',
  HOLD_FULFILLED: 'A member borrowed the book that they waited for.',
  HOLD_CANCELLED: 'A hold was cancelled.',
  HOLD_EXPIRED: 'A ready hold was not picked up.',
  LEDGER_ENTRY_RECORDED: "A member's balance changed.",
  COPY_SENT: 'A copy left for another branch.',
  COPY_RECEIVED: 'A copy in transit was checked in.',
  HOLD_IN_TRANSIT: 'A copy is on its way to the pickup branch of a hold.',
  USER_CHANGED: 'An account or an API key was created or changed.',
  SETTINGS_CHANGED: 'The settings, a member type, a branch or an item type changed.',
  OFFLINE_TRANSACTION_REFUSED:
    'A machine lent, renewed or took back a copy while it was offline, and the rules refuse it.',
  FILE_IMPORTED: 'A file of books, members or borrowings was imported.',
});

@NodeType('Event', 'One entry of the audit trail, written in the same transaction as its change.')
export class EventNode {
  @Field(() => EventTypeEnum, required('What happened.')) type!: EventType;
  @Field(() => DateTime, required('When it was recorded.')) occurredAt!: Date;
  @Field(() => Json, optional('What changed, such as from, to and reason for a status.')) detail?: object;
}

export const EventConnection = connectionType('Event', () => EventNode);
