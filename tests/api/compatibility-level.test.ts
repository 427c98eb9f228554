import { expect, it } from 'vitest';
import { addCopy } from '../../src/services/catalogue/add-copy.js';
import { changeCopyStatus } from '../../src/services/catalogue/change-copy-status.js';
import { createBook } from '../../src/services/catalogue/create-book.js';
import { saveBranch } from '../../src/services/settings/save-branch.js';
import { saveItemType } from '../../src/services/settings/save-item-type.js';
import { updateLibrary } from '../../src/services/settings/update-library.js';
import { bareLibrary, oldestRelease } from '../support/database.js';

it.each([
  ['a new name for the one branch', '1.0.0', (context) => saveBranch(context, 'MAIN', { name: 'Central' })],
  ['a call number on a copy', '1.0.0', (context) => addCopy(context, { bookId: 'book_1', callNumber: 'R 1' })],
  ['an item type', '1.1.0', (context) => saveItemType(context, 'DVD', {})],
  ['holdsNeedPulling', '1.1.0', (context) => updateLibrary(context, { holdsNeedPulling: true })],
  ['loansEndWithMembership', '1.1.0', (context) => updateLibrary(context, { loansEndWithMembership: true })],
  ['a missing copy', '1.1.0', (context) => changeCopyStatus(context, 'copy_1', 'MISSING')],
])('after %s, the oldest release that may start is %s', async (_, level, use) => {
  const library = await bareLibrary();
  const context = await library.operator();
  await createBook(context, { title: 'Reeds', author: 'Ann Low' });
  await use(context);
  expect(await oldestRelease(library.db)).toBe(level);
});
