import { Field, ObjectType } from 'type-graphql';
import { formatAmount } from '../../domain/money.js';
import type { Moment } from '../../domain/policy.js';
import { record, required } from './describe.js';
import { Decimal } from './scalars.js';

@ObjectType(record("An exact amount in the library's currency."))
export class Money {
  @Field(() => Decimal, required('With as many decimals as the currency has.')) amount!: string;
  @Field(() => String, required('An ISO 4217 code, such as THB.')) currency!: string;
}

export function money(minorUnits: number, { policy: { currency } }: Moment): Money {
  return { amount: formatAmount(minorUnits, currency), currency: currency.code };
}

export function optionalMoney(minorUnits: number | null, moment: Moment): Money | null {
  return minorUnits === null ? null : money(minorUnits, moment);
}
