import { getIntrospectionQuery } from 'graphql';

const many = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join(' ');
const aliases = (count) => `{ ${many(count, (index) => `a${index}: __typename`)} }`;
const mutations = (count) => `mutation { ${many(count, (index) => `a${index}: cancelHold(id: "x") { __typename }`)} }`;
const tokens = (count) => `{ members(filter: { status: [${'ACTIVE '.repeat(count - 16)}] }) { totalCount } }`;

/** A query whose deepest field is at this level. */
function deep(depth) {
  const path = ['copy(barcode: "x")', ...many(depth, () => 'currentBorrowing copy').split(' ')].slice(0, depth - 1);
  return `{ ${path.join(' { ')} { id ${'} '.repeat(depth)}`;
}

export const GRID =
  'query ($books: Int, $copies: Int = 100) { books(first: $books) { nodes { copies(first: $copies) { nodes { book { id } price { amount } } } } } }';

/** The limit, a query just under it, one over it, and what the refusal says. */
export const CASES = [
  ['depth', deep(15), deep(16), 'depth is over the limit of 15'],
  ['depth, far over', deep(15), deep(1600), /depth/],
  [
    'depth through fragments',
    deep(15),
    `{ copy(barcode: "x") { ...f0 } } ${many(8, (n) => `fragment f${n} on Copy { currentBorrowing { copy { ${n < 7 ? `...f${n + 1}` : 'id'} } } }`)}`,
    'depth is over',
  ],
  ['aliases', aliases(100), aliases(101), 'aliases is over the limit of 100'],
  [
    'aliases through fragments',
    aliases(100),
    `{ ${many(11, (n) => `a${n}: library { ...f }`)} } fragment f on Library { ${many(10, (n) => `n${n}: name`)} }`,
    'aliases is over',
  ],
  ['mutations', mutations(50), mutations(51), 'mutations is over the limit of 50'],
  ['tokens', tokens(5000), tokens(5001), 'limit of 5,000 tokens'],
  ['repeated fields', `{ ${'__typename '.repeat(300)} }`, `{ ${'__typename '.repeat(4900)} }`, 'repeated fields'],
  [
    'repeated fields in nested fragments',
    `{ ... { ${'__typename '.repeat(200)} } }`,
    `{ ${'... { '.repeat(900)} ${'__typename '.repeat(200)} ${'} '.repeat(900)} }`,
    'repeated fields',
  ],
  [
    'fragment fan-out',
    `{ ...f0 } ${many(40, (n) => `fragment f${n} on Query { ${n < 39 ? `...f${n + 1} ...f${n + 1}` : '__typename'} }`)}`,
    `{ book(id: "x") { ...f0 } } ${many(
      6,
      (n) =>
        `fragment f${n} on Book { ${['borrowings', 'holds', 'copies']
          .map((list) => `${list} { nodes { book { ${n < 5 ? `...f${n + 1} ...f${n + 1}` : 'id'} } } }`)
          .join(' ')
          .repeat(4)} }`,
    )}`,
    /limit/,
  ],
  [
    'introspection',
    getIntrospectionQuery({ descriptions: true, inputValueDeprecation: true, specifiedByUrl: true }),
    `{ ${many(100, (n) => `a${n}: __schema { types { fields { name } } }`)} }`,
    'cost of',
  ],
];
