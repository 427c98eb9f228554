import { RequestError } from '../../domain/request-error.js';

export const MAX_BODY_BYTES = 256 * 1024;
export const MAX_TOKENS = 5000;
export const MAX_SECONDS = 10;
export const MAX_SUBSCRIPTIONS = 100;

/** The names complete "The query's ... is over the limit". */
const QUERY_LIMITS = {
  depth: 15,
  'number of aliases': 100,
  'number of mutations': 50,
  cost: 25_000,
  'number of fields, with fragments expanded,': 10_000,
  'number of pairs of repeated fields': 50_000,
};

export function requireWithin(limit: keyof typeof QUERY_LIMITS, amount: number): void {
  const most = QUERY_LIMITS[limit];
  if (amount <= most) return;
  const actual = limit === 'cost' ? ` of ${amount.toLocaleString('en')} objects` : '';
  throw new RequestError(
    'QUERY_TOO_COMPLEX',
    `The query's ${limit}${actual} is over the limit of ${most.toLocaleString('en')}`,
  );
}
