import { ArgsType, Field, Int } from 'type-graphql';
import { MAX_PAGE_SIZE, type PageRequest } from '../../db/paging/page.js';
import { RequestError } from '../../domain/request-error.js';
import { optional } from './describe.js';

const DEFAULT_PAGE_SIZE = 20;

@ArgsType()
export class ForwardPageArgs {
  @Field(() => Int, optional(`How many from the start: ${DEFAULT_PAGE_SIZE} unless given, ${MAX_PAGE_SIZE} at most.`))
  first?: number | null;
  @Field(() => String, optional('Only what comes after this cursor.')) after?: string | null;
}

@ArgsType()
export class PageArgs extends ForwardPageArgs {
  @Field(() => Int, optional(`How many from the end, in place of \`first\`. ${MAX_PAGE_SIZE} at most.`)) last?:
    number | null;
  @Field(() => String, optional('Only what comes before this cursor.')) before?: string | null;
}

export function pageRequest({ first, last, after, before }: PageArgs): PageRequest {
  const size = first ?? last ?? DEFAULT_PAGE_SIZE;
  if (size < 0 || size > MAX_PAGE_SIZE) {
    const name = first == null ? 'last' : 'first';
    throw new RequestError('BAD_USER_INPUT', `"${name}" is ${size}, and the page size limit is 0 to ${MAX_PAGE_SIZE}`);
  }
  if (first != null && last != null) throw new RequestError('BAD_USER_INPUT', 'Give "first" or "last", not both');
  // `before` alone asks for the page that ends there.
  const backward = last != null || (first == null && before != null && after == null);
  return { size, backward, after: after ?? null, before: before ?? null };
}
