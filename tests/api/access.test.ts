import { getNamedType, isLeafType, isObjectType } from 'graphql';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { schema } from '../../src/graphql/schema.js';
import { codes } from '../support/client.js';
import { useLibrary } from '../support/server.js';
import { openSocket } from '../support/socket.js';
import { serveSru, sruAnswer } from '../support/sru.js';
import { EVERYBODY, FIELD_RULES, RECORD_RULES, ROOT_RULES } from './access-rules.js';

const library = useLibrary({ SRU_SOURCES: (await serveSru(() => sruAnswer(), afterAll)).url });
const NAME = 'Secret Reader';
let values, usernames, clients;

beforeAll(async () => {
  const { make, admin } = library;
  const own = await library.account('MEMBER', await make.member({ name: NAME }));
  const other = await library.account();
  const { member } = own;
  const borrowing = await make.borrowing({ member });
  const awaited = (await make.borrowing({ member: other.member })).book;
  await make.hold(borrowing.book, other.member);
  values = {
    member: member.id,
    card: member.cardNumber,
    user: own.user.id,
    type: 'memberType_1',
    book: borrowing.book.id,
    copy: borrowing.copy.id,
    barcode: borrowing.copy.barcode,
    borrowing: borrowing.id,
    hold: (await make.hold(awaited, member)).id,
    entry: (await admin.recordCharge({ input: { memberId: member.id, amount: 5 } })).entry.id,
    event: (await admin.events({ filter: { memberId: member.id } })).nodes[0].id,
    bad: 'x'.repeat(1001),
  };
  usernames = { member: own.user.username, other: other.user.username, librarian: 'librarian', admin: 'admin' };
  clients = { nobody: library.nobody, member: own.client, other: other.client, librarian: library.librarian, admin };
  for (const scope of ['READ', 'KIOSK', 'LIBRARIAN']) {
    const { id, client } = await library.key(scope);
    [values.key, clients[`${scope.toLowerCase()}Key`]] = [id, client];
  }
});

const fill = (text, known = values) => text.replace(/\$(\w+)/g, (_, name) => JSON.stringify(known[name]));
const select = (field, args?) =>
  `${field.name}${args ? `(${args})` : ''} ${isLeafType(getNamedType(field.type)) ? '' : '{ __typename }'}`;
const refusal = (caller) => (caller === 'nobody' ? 'UNAUTHENTICATED' : 'FORBIDDEN');

/** Asks as each caller, and compares who was refused, and how, with the rule. */
async function expectOnly(allowed, ask) {
  const outcomes = {};
  for (const caller of EVERYBODY) outcomes[caller] = codes(await ask(caller)).join();
  expect(outcomes).toEqual(
    Object.fromEntries(EVERYBODY.map((caller) => [caller, allowed.includes(caller) ? '' : refusal(caller)])),
  );
}

const fieldsOf = (typeName) => Object.values(schema.getType(typeName).getFields());
const nodeTypes = schema.getPossibleTypes(schema.getType('Node')).map(({ name }) => name);

function rootRule(typeName, field) {
  const rule = ROOT_RULES[`${typeName}.${field.name}`];
  if (!rule) throw new Error(`${typeName}.${field.name} has no rule in access-rules.ts`);
  return { allowed: rule[0], selection: select(field, rule[1]) };
}

describe.each(['Query', 'Mutation'])('%s', (typeName) => {
  test.each(fieldsOf(typeName))('$name', async (field) => {
    const { allowed, selection } = rootRule(typeName, field);
    const clientOf = (caller) =>
      field.name === 'logout' && usernames[caller] ? library.as(usernames[caller]) : clients[caller];
    await expectOnly(allowed, (caller) => clientOf(caller).send(fill(`${typeName.toLowerCase()} { ${selection} }`)));
  });
});

test.each(fieldsOf('Subscription'))('Subscription.$name', async (field) => {
  const { allowed, selection } = rootRule('Subscription', field);
  await expectOnly(allowed, async (caller) => {
    const socket = openSocket(library.url, { token: await clients[caller].token() });
    const subscription = await socket.started(fill(`subscription { ${selection} }`));
    const { member } = (await clients[caller].viewer()) ?? {};
    await library.admin.recordCharge({ input: { memberId: member?.id ?? values.member, amount: 1 } });
    return subscription.next();
  });
});

describe.each(nodeTypes)('%s', (typeName) => {
  const ask = (selection) => (caller) =>
    clients[caller].send(fill(`{ node(id: ${RECORD_RULES[typeName].id}) { ... on ${typeName} { ${selection} } } }`));

  test('every field has a stated rule, and follows it', async () => {
    const { allowed, open } = RECORD_RULES[typeName];
    const guarded = fieldsOf(typeName).filter(({ name }) => FIELD_RULES[`${typeName}.${name}`]);
    const others = fieldsOf(typeName).filter((field) => !guarded.includes(field));
    expect(others.map(({ name }) => name).sort()).toEqual(open.split(' ').sort());
    await expectOnly(allowed, ask(others.map((field) => select(field)).join(' ')));
    expect((await ask('id')('admin')).data.node).not.toBeNull();
    for (const field of guarded) await expectOnly(FIELD_RULES[`${typeName}.${field.name}`], ask(select(field)));
  });
});

describe('another member', () => {
  test("gets the same answer for somebody else's id as for one that does not exist", async () => {
    const missing = Object.fromEntries(Object.entries(values).map(([name, value]) => [name, `${value}9999`]));
    const selections = [
      ...Object.values(RECORD_RULES)
        .filter(({ allowed }) => !allowed.includes('other'))
        .map(({ id }) => `{ node(id: ${id}) { id } }`),
      ...['Query', 'Mutation'].flatMap((typeName) =>
        fieldsOf(typeName)
          .map((field) => rootRule(typeName, field))
          .filter(({ allowed }) => !allowed.includes('other'))
          .map(({ selection }) => `${typeName.toLowerCase()} { ${selection} }`),
      ),
    ];
    const answer = async (text, known) =>
      (await clients.other.send(fill(text, known))).errors.map(({ message }) => message);
    for (const text of selections) expect(await answer(text, missing)).toEqual(await answer(text, values));
  });

  test('finds no trace of the member on any path through the schema', async () => {
    /** Every field, to a depth, along paths that visit no type twice. */
    function everything(type, depth, seen = []) {
      const fields = Object.values(type.getFields()).filter(
        ({ name, args }) => name !== 'edges' && !args.some(({ type }) => String(type).endsWith('!')),
      );
      return fields.flatMap((field) => {
        const inner = getNamedType(field.type);
        if (!isObjectType(inner)) return isLeafType(inner) ? [field.name] : [];
        const below =
          depth > 0 && !seen.includes(inner)
            ? everything(inner, depth - (field.name === 'nodes' ? 0 : 1), [...seen, inner])
            : [];
        const page = field.args.some(({ name }) => name === 'first') ? '(first: 2)' : '';
        return below.length > 0 ? [`${field.name}${page} { ${below.join(' ')} }`] : [];
      });
    }
    const secrets = [NAME, values.member, values.card, values.borrowing, values.hold, values.entry].map((text) =>
      JSON.stringify(text),
    );
    const leaks = async (client) => {
      const answers = await Promise.all(
        everything(schema.getQueryType(), 3).map((selection) => client.send(`{ ${selection} }`)),
      );
      expect(answers.filter((answer) => !answer.data)).toEqual([]);
      return secrets.filter((secret) => JSON.stringify(answers).includes(secret));
    };
    expect(await leaks(clients.member)).toEqual(expect.arrayContaining(secrets.slice(0, 5)));
    for (const caller of ['other', 'nobody', 'kioskKey']) expect(await leaks(clients[caller])).toEqual([]);
  });

  test('counts only their own', async () => {
    const counts = fill(
      '{ borrowings { totalCount } holds { totalCount } book(id: $book) { borrowings { totalCount } holds { totalCount } } }',
    );
    expect(await clients.other.data(counts)).toEqual({
      borrowings: { totalCount: 1 },
      holds: { totalCount: 1 },
      book: { borrowings: { totalCount: 0 }, holds: { totalCount: 1 } },
    });
  });

  test('does not disturb requests that share a batch with their refused or broken ones', async () => {
    const query = (after) =>
      fill(`{ book(id: $book) { borrowings${after} { nodes { id } } } borrowing(id: $borrowing) { id } }`);
    const round = () =>
      Promise.all([
        clients.other.send(query('')),
        clients.admin.send(query('(after: "x")')),
        clients.admin.send(query('')),
      ]);
    for (const [refused, broken, good] of await Promise.all(Array.from({ length: 15 }, round))) {
      expect([codes(refused), refused.data.book.borrowings.nodes, codes(broken)]).toEqual([
        ['FORBIDDEN'],
        [],
        ['BAD_USER_INPUT'],
      ]);
      expect(good.data).toEqual({
        book: { borrowings: { nodes: [{ id: values.borrowing }] } },
        borrowing: { id: values.borrowing },
      });
    }
  });
});

describe('the switches', () => {
  test('without publicCatalog, books and copies need a sign-in', async () => {
    await library.make.settings({ publicCatalog: false });
    onTestFinished(() => library.make.settings({ publicCatalog: true }));
    const selections = [
      'book(id: $book) { id }',
      'book(isbn: "1") { id }',
      'books { totalCount }',
      'searchBooks(query: "a") { totalCount }',
      'searchCatalog(query: "boko") { correctedQuery facet(field: AUTHOR) { values { value } } }',
      'suggestions(prefix: "boo") { text }',
      'copy(barcode: "1") { id }',
      'node(id: $book) { id }',
      'node(id: $copy) { id }',
    ];
    for (const selection of selections)
      await expectOnly(EVERYBODY.slice(1), (caller) => clients[caller].send(fill(`{ ${selection} }`)));
    expect(codes(await openSocket(library.url).send(fill('subscription { bookChanged(id: $book) { id } }')))).toEqual([
      'UNAUTHENTICATED',
    ]);
    expect((await library.nobody.memberTypes()).length).toBe(3);
  });

  test('without self-service, only staff act, and renewalBlockers says so', async () => {
    await library.make.settings({ selfServiceEnabled: false });
    onTestFinished(() => library.make.settings({ selfServiceEnabled: true }));
    for (const name of ['renewBorrowing', 'placeHold', 'cancelHold', 'deactivateMember']) {
      const { allowed, selection } = rootRule('Mutation', schema.getMutationType().getFields()[name]);
      await expectOnly(
        allowed.filter((caller) => caller !== 'member'),
        (caller) => clients[caller].send(fill(`mutation { ${selection} }`)),
      );
    }
    expect((await clients.member.borrowing({ id: values.borrowing })).renewalBlockers[0].code).toBe('FEATURE_DISABLED');
  });
});
