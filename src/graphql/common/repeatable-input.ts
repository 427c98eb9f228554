import { Field, InputType } from 'type-graphql';
import { optional } from './describe.js';

@InputType()
export abstract class RepeatableInput {
  @Field(
    () => String,
    optional('Makes a retry safe: for 24 hours, the same call by the same user is carried out once.'),
  )
  idempotencyKey?: string | null;
}
