import supertest from 'supertest';
import { expect, test, vi } from 'vitest';
import { codes } from '../support/client.js';
import { freshLibrary, useLibrary } from '../support/server.js';

/* Each caller has asked once before, so that a server which remembered them would give the wrong answer. */

const library = useLibrary();

test('a query shows nothing on a token that has ended, and a mutation changes nothing', async () => {
  for (const operation of [
    '{ members { totalCount } }',
    'mutation { createMember(input: { name: "Late" }) { member { id } } }',
  ]) {
    const { client } = await library.account('LIBRARIAN');
    await client.data('{ viewer { id } }');
    await library.db.run('delete from sessions where user_id = (select max(id) from users)');
    const answer = await client.send(operation);
    expect([answer.data, codes(answer)]).toEqual([undefined, ['UNAUTHENTICATED']]);
  }
  expect((await library.admin.members({ filter: { query: 'Late' } })).totalCount).toBe(0);
});

test('a query is answered for the role that its caller has now', async () => {
  const { client, user } = await library.account('LIBRARIAN');
  for (const [role, errors] of [
    ['ADMIN', []],
    ['LIBRARIAN', ['FORBIDDEN']],
  ]) {
    await client.data('{ viewer { id } }');
    await library.admin.updateUser({ id: user.id, input: { role } });
    expect(codes(await client.send('{ users { totalCount } }'))).toEqual(errors);
  }
});

test('a query is answered under the settings of now', async () => {
  await library.librarian.data('{ viewer { id } }');
  const { id, type } = await library.make.memberWithTerms({});
  expect((await library.librarian.member({ id })).type).toEqual(type);
});

test('a query over the rate limit is not started', async () => {
  const { server, nobody } = await (await freshLibrary()).addServer({ RATE_LIMIT_PER_MINUTE: '2' });
  const runs = vi.spyOn(server.runner, 'respond');
  const answers = [];
  for (let count = 0; count < 3; count++) answers.push(codes(await nobody.send('{ books { totalCount } }')));
  expect([answers, runs.mock.calls.length]).toEqual([[[], [], ['RATE_LIMITED']], 2]);
});

test('a query that another site may have forged is not started', async () => {
  const cookie = `carrel_session=${await library.admin.token()}`;
  const ask = (origin) => supertest(library.url).get('/graphql?query={__typename}').set({ cookie, origin });
  const runs = vi.spyOn(library.server.runner, 'respond');
  expect([(await ask(library.url)).status, (await ask('https://other.example')).status]).toEqual([200, 403]);
  expect(runs).toHaveBeenCalledOnce();
});
