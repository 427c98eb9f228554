import { assignIds } from '../../../db/bulk.js';
import { announce } from '../../../db/change-listener.js';
import { raiseCompatibility } from '../../../db/compatibility.js';
import { Books } from '../../../db/repositories/books.js';
import { Copies } from '../../../db/repositories/copies.js';
import { BookImport } from '../../../db/transfer/book-import.js';
import { copyFields } from '../../../domain/input/book-fields.js';
import { servesHolds } from '../../../domain/item-type.js';
import { readBooks } from '../../../formats/read.js';
import type { BookRecord } from '../../../formats/records.js';
import { takeCopyFromHold } from '../../holds/close-hold.js';
import { settleBook } from '../../holds/settle-book.js';
import { newBarcode } from '../../random-codes.js';
import type { Work } from '../../transact.js';
import { decideUnderLocks } from '../decide-under-locks.js';
import { IdSet } from '../id-set.js';
import type { Importer } from '../importer.js';
import { Outcome } from '../report.js';
import { unusedCodes } from '../values.js';
import { type BookPass, BookPlan } from './book-plan.js';
import { checkBook } from './check-book.js';
import { NO_BARCODE } from './copy-plan.js';
import { loadKnownBooks } from './load-known-books.js';
import { indexBooks, indexNewBooks } from '../../search/index-books.js';

export const BOOK_IMPORTER: Importer<BookRecord> = {
  subject: 'books',
  tables: ['books', 'search_entries', 'search_words', 'book_records', 'marc_records', 'copies'],
  read: readBooks,
  weigh: (record, { copies = 1 }) => 1 + (record.copies?.length ?? copies),
  begin({ copies }) {
    const pass = { defaultCopies: copies, metBooks: new IdSet(), metCopies: new IdSet() };
    return async (work, records) => {
      const { plan, outcomes } = await decideUnderLocks(
        work,
        () => decide(work, records, pass),
        ({ plan }) => ({ books: [...plan.touched].map(({ id }) => id) }),
      );
      await write(work, plan);
      return outcomes;
    };
  },
};

async function decide(
  work: Work,
  records: BookRecord[],
  pass: BookPass,
): Promise<{ plan: BookPlan; outcomes: Outcome[] }> {
  const fields = copyFields(work.policy);
  const outcomes = records.map(() => new Outcome());
  const checked = records.map((record, index) => checkBook(record, fields, work.policy, outcomes[index]!));
  const plan = new BookPlan(
    await loadKnownBooks(
      work,
      checked.filter((book) => book !== null),
    ),
    pass,
    work,
  );
  for (const [index, book] of checked.entries()) if (book) plan.take(book, outcomes[index]!);
  return { plan, outcomes };
}

async function write(work: Work, plan: BookPlan): Promise<void> {
  const { tx } = work;
  const { books, copies, touched } = plan;
  await labelCopies(work, plan);
  await assignIds(tx, 'books', books.created);
  await assignIds(tx, 'copies', copies.created);
  for (const copy of copies.created) copy.bookId = copy.book.id;

  await BookImport.updateBooks(tx, [...books.changed]);
  await indexNewBooks(tx, books.created, BookImport.insertBooks(tx, books.created));
  await indexBooks(
    work,
    [...books.changed].map(({ id }) => id),
  );
  for (const copy of copies.changed) {
    if (copy.book.holdCount > 0 && !servesHolds(work.policy.itemTypeOf(copy))) await takeCopyFromHold(work, copy.id);
  }
  await BookImport.updateCopies(tx, [...copies.changed]);
  await BookImport.makeAvailable(tx, copies.released);
  await BookImport.insertCopies(tx, copies.created, work.now);
  if (copies.created.some(({ status }) => status === 'MISSING')) await raiseCompatibility(tx);
  await Books.recountAll(
    tx,
    [...touched].map(({ id }) => id),
  );
  for (const { id, holdCount } of touched) if (holdCount > 0) await settleBook(work, id);
  if (touched.size > 0) await announce(tx, { events: [], books: 'all' });
  books.remember();
  copies.remember();
}

async function labelCopies({ tx }: Work, { copies, known }: BookPlan): Promise<void> {
  const unlabelled = [...copies.changed, ...copies.created].filter(({ barcode }) => barcode === NO_BARCODE);
  const barcodes = await unusedCodes(unlabelled.length, newBarcode, async (drawn) => [
    ...drawn.filter((barcode) => known.copyWith(barcode)),
    ...(await Copies.withBarcodes(tx, drawn)).map(({ barcode }) => barcode),
  ]);
  unlabelled.forEach((copy, index) => (copy.barcode = barcodes[index]!));
}
