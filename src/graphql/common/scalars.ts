import { GraphQLError, GraphQLScalarType, Kind, print, type ValueNode } from 'graphql';
import { GraphQLDateTimeISO, GraphQLJSON } from 'graphql-scalars';
import { isDay } from '../../domain/days.js';

interface TextScalar {
  name: string;
  description: string;
  /** Completes "expected ...". */
  expected: string;
  /** Undefined for text that does not fit. */
  read(text: string): unknown;
  takesNumbers?: true;
  serialize?: (value: unknown) => unknown;
}

function textScalar({
  name,
  description,
  expected,
  takesNumbers,
  serialize,
  ...scalar
}: TextScalar): GraphQLScalarType {
  function parse(text: string | undefined, shown: string, node?: ValueNode): unknown {
    const value = text === undefined ? undefined : scalar.read(text);
    if (value !== undefined) return value;
    throw new GraphQLError(`${name} cannot represent ${shown.slice(0, 60)}: expected ${expected}`, { nodes: node });
  }
  return new GraphQLScalarType({
    name,
    description,
    serialize,
    parseValue(value) {
      if (typeof value === 'string') return parse(value, JSON.stringify(value));
      if (typeof value === 'number') return parse(takesNumbers && String(value), String(value));
      return parse(undefined, `a value of the type ${typeof value}`);
    },
    parseLiteral(node) {
      const isText =
        node.kind === Kind.STRING || (takesNumbers && (node.kind === Kind.INT || node.kind === Kind.FLOAT));
      return parse(isText ? node.value : undefined, print(node), node);
    },
  });
}

function readInstant(text: string): Date | undefined {
  try {
    const instant = GraphQLDateTimeISO.parseValue(text);
    return Number.isNaN(instant.getTime()) ? undefined : instant;
  } catch {
    return undefined;
  }
}

export const DateTime = textScalar({
  name: 'DateTime',
  description: 'An RFC 3339 instant, such as `2026-03-01T09:30:00.000Z`. Sent back in UTC.',
  expected: 'an RFC 3339 instant such as 2026-03-01T09:30:00+07:00',
  read: readInstant,
  serialize: (instant) => (instant as Date).toISOString(),
});

/** Stays text: as a JavaScript Date it would pass through some time zone. */
export const CalendarDate = textScalar({
  name: 'Date',
  description: "YYYY-MM-DD, a day in the library's time zone.",
  expected: 'a day as YYYY-MM-DD',
  read: (text) => (isDay(text) ? text : undefined),
});

export const DateOrDateTime = textScalar({
  name: 'DateOrDateTime',
  description: 'Input only: a DateTime, or a Date as a date picker gives it.',
  expected: 'a day as YYYY-MM-DD, or an RFC 3339 instant such as 2026-03-01T09:30:00+07:00',
  read: (text) => (isDay(text) ? text : readInstant(text)),
});

export const Decimal = textScalar({
  name: 'Decimal',
  description: 'An exact decimal. Sent back as a string such as "12.50"; taken as a string or a number.',
  expected: 'a plain decimal such as "12.50"',
  takesNumbers: true,
  // In one spelling, so that 10 and "10.00" are the same input to an idempotency key.
  read: (text) => (/^-?\d{1,30}(\.\d{1,30})?$/.test(text) ? text.replace(/\.0+$|(\.\d*[1-9])0+$/, '$1') : undefined),
});

export const Json = new GraphQLScalarType({ ...GraphQLJSON.toConfig(), description: 'Any JSON value.' });
