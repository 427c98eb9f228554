import { createTransport } from '@graphiql/toolkit';
import { createClient } from 'graphql-ws';

const url = new URL('/graphql', location.href).href;

/** A socket keeps the identity that it was opened with, so each subscription opens its own, as whoever is signed in. */
function subscriptionClient(headers) {
  const authorization = new Headers(headers).get('authorization');
  return createClient({ url: url.replace(/^http/, 'ws'), connectionParams: authorization ? { authorization } : {} });
}

const OPTIONS = { url, supportedMethods: ['POST'], enableIncrementalDelivery: false };

export const transport = {
  ...createTransport(OPTIONS),
  send: (request) =>
    createTransport({ ...OPTIONS, subscriptionClient: subscriptionClient(request.headers) }).send(request),
};
