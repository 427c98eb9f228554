import type { Credential, RequestContext } from '../graphql/context.js';
import type { Context } from '../services/context.js';
import type { Server } from './server.js';

export function requestContext(
  { loaders, passwords }: Server,
  context: Context,
  address: string,
  credential: Credential,
): RequestContext {
  return Object.assign(context, { loaders, passwords, address, credential });
}
