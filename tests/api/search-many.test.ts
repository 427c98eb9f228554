import { expect, test } from 'vitest';
import { COMMON_ROWS } from '../../src/db/repositories/book-search.js';
import { useLibrary } from '../support/server.js';

const library = useLibrary();
const MANY = COMMON_ROWS + 1000;

test('a term that is too common for the index is counted exactly, in every field and under a filter', async () => {
  await library.make.book({ title: 'Ox', author: 'Y', category: 'Farm' });
  await library.db.run(`
    with added as (
      insert into books (title, author, created_at, updated_at)
      select title, author, created_at, updated_at from books, generate_series(2, ${MANY}) returning id)
    insert into book_search (book_id, title, names, isbn, title_grams, other_grams)
    select added.id, title, names, isbn, title_grams, other_grams from book_search, added`);
  await library.make.book({ title: 'Cattle', author: 'Fox', category: 'Farm' });
  await library.make.book({ title: 'Sheep', author: 'Y', category: 'Farm' });
  await library.db.run('analyze book_search');

  const count = async (query, filter?) => (await library.nobody.searchBooks({ query, filter })).totalCount;
  expect(await count('ox')).toBe(MANY + 1);
  expect(await count('ox y')).toBe(MANY);
  expect(await count('ox', { category: 'Farm' })).toBe(2);
});
