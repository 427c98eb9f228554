// Records the SQL of one real borrowing and return, and writes it as a pgbench script for random members and books.
import { Executor } from '../dist/db/database.js';
import { Authenticator } from '../dist/services/accounts/authenticator.js';
import { borrowBook } from '../dist/services/circulation/borrow-book.js';
import { returnBook } from '../dist/services/circulation/return-book.js';
import { PolicyCache } from '../dist/services/policy-cache.js';

/** Numbers that occur in the recorded parameters in no other meaning. */
const [MEMBER, BOOK] = [17_171, 43_434];

async function record({ db }, token) {
  const backend = { db, clock: () => new Date(), policies: new PolicyCache(), sendsNotices: false };
  const authenticator = new Authenticator(backend);
  await authenticator.contextFor(token);
  const statements = [];
  const { run } = Executor.prototype;
  Executor.prototype.run = function (text, values, ...rest) {
    statements.push({ text, values, inTransaction: this !== db });
    return run.call(this, text, values, ...rest);
  };
  try {
    const { borrowing } = await borrowBook(await authenticator.contextFor(token), {
      memberId: `member_${MEMBER}`,
      bookId: `book_${BOOK}`,
    });
    await returnBook(await authenticator.contextFor(token), { borrowingId: `borrowing_${borrowing.id}` });
    return {
      statements,
      variables: { [MEMBER]: ':member', [BOOK]: ':book', [borrowing.copyId]: ':copy', [borrowing.id]: ':new_id' },
    };
  } finally {
    Executor.prototype.run = run;
  }
}

function literal(value, variables) {
  if (value === null || typeof value === 'boolean') return String(value);
  if (typeof value === 'number') return variables[value] ? `${variables[value]}::bigint` : String(value);
  if (value instanceof Date) return `'${value.toISOString()}'`;
  if (typeof value === 'string') return `'${value}'`;
  if (typeof value[0] !== 'object') return `array[${value.map((item) => literal(item, variables))}]`;
  // pgbench takes a colon before a letter for a variable, even in a string.
  const json = JSON.stringify(value).replaceAll('":', '": ');
  return `('${json.replace(/(?<=Id": )\d+/g, (id) => (variables[id] ? `' || ${variables[id]}::bigint || '` : id))}')`;
}

export async function pgbenchScript(library, token, desks) {
  const { statements, variables } = await record(library, token);
  const own = (count) => `random(0, ${count / desks - 1}) * ${desks} + :client_id + 1`;
  const lines = [
    `\\set member ${own(library.members)}`,
    `\\set book ${own(library.books)}`,
    '\\set copy 2 * :book - 1',
  ];
  for (const [index, { text, values, inTransaction }] of statements.entries()) {
    if (inTransaction && !statements[index - 1].inTransaction) lines.push('begin;');
    const filled = text.replace(/\$(\d+)/g, (_, number) => literal(values[number - 1], variables));
    lines.push(filled + (/insert into "?borrowings/.test(text) ? ' \\gset new_' : ';'));
    if (inTransaction && !statements[index + 1]?.inTransaction) lines.push('commit;');
  }
  return `${lines.join('\n')}\n`;
}
