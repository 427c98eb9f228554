import { Field, ID, ObjectType } from 'type-graphql';
import { type Problem, Refusal } from '../../domain/problem.js';
import { optional, record, required } from './describe.js';
import { UserError } from './user-error.js';

@ObjectType({ simpleResolvers: true })
export abstract class Payload {
  @Field(() => [UserError], required('Why it was refused. Empty when it was done.')) userErrors!: readonly Problem[];
}

@ObjectType(record('The outcome of deleting a record.'))
export class DeletePayload extends Payload {
  @Field(() => ID, optional('The id that is gone, to evict from a cache. Null when refused.')) deletedId?: string;
}

/** Runs a use case. A refusal becomes `userErrors`, and any other failure stays a top-level error. */
export async function payload<Fields extends object>(run: () => Promise<Fields>): Promise<Partial<Fields> & Payload> {
  try {
    return { ...(await run()), userErrors: [] };
  } catch (error) {
    if (error instanceof Refusal) return { ...({} as Partial<Fields>), userErrors: error.problems };
    throw error;
  }
}
