import { Field, ID, InputType } from 'type-graphql';
import type { ShelfStatus } from '../../domain/book.js';
import { describeEnum, optional, required } from '../common/describe.js';
import { Decimal } from '../common/scalars.js';

export const ShelfStatusEnum = describeEnum<ShelfStatus>('ShelfStatus', 'The statuses of a copy that staff can set.', {
  AVAILABLE: 'In circulation. It is set aside at once if a member is waiting.',
  UNAVAILABLE: 'Owned but not lent: in repair, missing, or for reference.',
  WITHDRAWN: 'No longer owned.',
});

@InputType(required('An absent field stays as it is, and null clears an optional one.'))
export class UpdateCopyInput {
  @Field(() => String, optional('Up to 100 characters, unique in any letter case.')) barcode?: string | null;
  @Field(() => String, optional('Up to 200 characters.')) location?: string | null;
  @Field(() => Decimal, optional('What a member is charged for losing it.')) price?: string | null;
}

@InputType(required('A new copy. Without a barcode, one is generated.'))
export class AddCopyInput extends UpdateCopyInput {
  @Field(() => ID, required('The book that it is a copy of.')) bookId!: string;
}
