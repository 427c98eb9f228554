import { expect, it } from 'vitest';
import { carrelIn, scratchFolder } from '../support/carrel.js';
import { codes } from '../support/client.js';
import { freshLibrary } from '../support/server.js';
import { openSocket } from '../support/socket.js';

it('takes a library back to a backup under a running server', async () => {
  const library = await freshLibrary();
  const folder = scratchFolder();
  const carrel = (...args: string[]) => carrelIn(folder, args, { DATABASE_URL: library.databaseUrl });

  const { id } = await library.make.book({ title: 'Before' });
  expect(await carrel('backup', 'my library.backup')).toEqual({
    status: 0,
    stdout: 'Backed up the database of DATABASE_URL to my library.backup.\n',
    stderr: '',
  });
  await library.admin.updateBook({ id, input: { title: 'After' } });
  await library.admin.updateLibrary({ input: { name: 'Renamed' } });
  const watching = openSocket(library.url).subscribe(`subscription { bookChanged(id: "${id}") { title } }`);
  expect(await watching.next()).toMatchObject({ data: { bookChanged: { title: 'After' } } });

  expect(await carrel('restore', 'my library.backup')).toEqual({
    status: 1,
    stdout: '',
    stderr: 'This library has data, which a restore would replace. Add --force if that is what you want.\n',
  });
  expect(await carrel('restore', '--force', 'my library.backup')).toMatchObject({ status: 0, stderr: '' });

  expect(await watching.next()).toMatchObject({ data: { bookChanged: { title: 'Before' } } });
  expect(await library.nobody.data('{ library { name } }')).toEqual({ library: { name: 'Carrel Library' } });
  expect(codes(await library.admin.send('{ viewer { role } }'))).toEqual(['UNAUTHENTICATED']);
  expect(await library.as('admin').data('{ viewer { role } }')).toEqual({ viewer: { role: 'ADMIN' } });

  // Its id is that of an event which the restore has undone.
  const admin = library.as('admin');
  const events = await openSocket(library.url, { token: await admin.token() }).started(
    'subscription { eventOccurred { type } }',
  );
  await admin.createMember({ input: { name: 'New' } });
  expect((await events.next()).data).toEqual({ eventOccurred: { type: 'MEMBER_CREATED' } });
});
