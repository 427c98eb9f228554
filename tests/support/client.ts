import type { ResultOf, VariablesOf } from '@graphql-typed-document-node/core';
import supertest from 'supertest';
import * as generated from '../generated/graphql.js';

type Generated = typeof generated;

/** One method for each operation in operations.graphql. It gives the root field's value, and throws on a top-level error. */
type Operations = {
  [Name in keyof Generated as Name extends `${infer Operation}Document` ? Uncapitalize<Operation> : never]: (
    variables?: VariablesOf<Generated[Name]>,
  ) => Promise<NonNullable<ResultOf<Generated[Name]>[keyof ResultOf<Generated[Name]>]>>;
};

export const OPERATIONS = Object.fromEntries(
  Object.entries(generated)
    .filter(([name]) => name.endsWith('Document'))
    .map(([name, document]) => [name[0].toLowerCase() + name.slice(1, -'Document'.length), String(document)]),
);

/** `getToken` is asked before each request. */
export function createClient(url: string, getToken: () => Promise<string | undefined> = async () => undefined) {
  /** The whole HTTP response. */
  async function post(query: string, variables?: object) {
    const token = await getToken();
    const headers = token ? { authorization: `Bearer ${token}` } : {};
    return supertest(url).post('/graphql').set(headers).send({ query, variables });
  }

  /** The body, errors and all. */
  const send = async (query: string, variables?: object) => (await post(query, variables)).body;

  async function data(query: string, variables?: object) {
    const { data, errors } = await send(query, variables);
    if (errors) throw Object.assign(new Error(errors[0].message), errors[0].extensions);
    return data;
  }

  const operations = Object.entries(OPERATIONS).map(([name, query]) => [
    name,
    async (variables) => (await data(query, variables))[name],
  ]);
  return { token: getToken, post, send, data, ...(Object.fromEntries(operations) as Operations) };
}

/** Signs in on first use, and again when the clock has moved past the token's end. */
export function signedIn(url: string, username: string, password: string, now = () => new Date()) {
  let session;
  const signIn = () => (session = createClient(url).login({ input: { username, password } }).then(accepted));
  return createClient(url, async () => {
    const { token, expiresAt } = await (session ?? signIn());
    return new Date(expiresAt) > now() ? token : (await signIn()).token;
  });
}

/** For setting up: the payload of a mutation that must not be refused. */
export function accepted<Payload extends { userErrors: { message: string }[] }>(payload: Payload): Payload {
  if (payload.userErrors.length > 0) throw new Error(`Refused: ${JSON.stringify(payload.userErrors)}`);
  return payload;
}

/** The codes of a payload's userErrors, or of a response's errors. */
export function codes({ userErrors, errors }: { userErrors?; errors? }): string[] {
  return userErrors?.map(({ code }) => code) ?? errors?.map(({ extensions }) => extensions.code) ?? [];
}
