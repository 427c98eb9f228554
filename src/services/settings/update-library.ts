import { Books } from '../../db/repositories/books.js';
import { Holds } from '../../db/repositories/holds.js';
import { Ledger } from '../../db/repositories/ledger.js';
import { Library } from '../../db/repositories/library.js';
import { changesTo, isEmpty } from '../../domain/event.js';
import { checkFields, type InputFor } from '../../domain/input/check.js';
import { SETTINGS_FIELDS } from '../../domain/input/settings-fields.js';
import type { Currency } from '../../domain/money.js';
import { type Settings, today } from '../../domain/policy.js';
import { invalid, type Problem, refuseIfAny } from '../../domain/problem.js';
import type { Context } from '../context.js';
import { settleBook } from '../holds/settle-book.js';
import type { Work } from '../transact.js';
import { revisePolicy } from './revise-policy.js';

export type UpdateLibraryInput = InputFor<typeof SETTINGS_FIELDS>;

export async function updateLibrary(context: Context, input: UpdateLibraryInput): Promise<Settings> {
  await revisePolicy(context, async (work) => {
    const { values, problems } = checkFields(SETTINGS_FIELDS, input);
    const { currency, ...others } = values;
    const newCurrency = currency?.code === work.policy.currency.code ? undefined : currency;
    refuseIfAny([...problems, ...(newCurrency ? await changeCurrency(work, newCurrency) : [])]);
    const settings = { ...others, currency: newCurrency?.code };
    const changes = changesTo(work.policy.settings, settings);
    if (isEmpty(changes)) return;

    await Library.update(work.tx, { ...settings, currencyDecimals: newCurrency?.decimals });
    work.record({ type: 'SETTINGS_CHANGED', detail: { changes } });
    if (changes.timeZone) await serveRevivedMembers({ ...work, policy: await Library.readPolicy(work.tx) });
  });
  return context.policy.settings;
}

async function changeCurrency(work: Work, currency: Currency): Promise<Problem[]> {
  const isTooLate = async (): Promise<boolean> => (await Ledger.findAny(work.tx, {})) !== undefined;
  if (!(await isTooLate())) await Library.excludeWriters(work.tx);
  if (await isTooLate()) return [invalid('currency', 'The currency cannot change once the ledger has an entry')];
  if (await Library.rescaleAmounts(work.tx, work.policy.currency, currency)) return [];
  return [invalid('currency', `A fine, fee or price has more decimals than ${currency.code} (${currency.decimals})`)];
}

/** Further west it may still be yesterday, and a membership that had lapsed is valid again. */
async function serveRevivedMembers(work: Work): Promise<void> {
  for (const { bookId } of await Holds.awaitedBooksWithFreeCopy(work.tx, { today: today(work) })) {
    await Books.lock(work.tx, bookId);
    await settleBook(work, bookId);
  }
}
