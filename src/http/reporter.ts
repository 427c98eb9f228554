import { loggable } from '../db/errors.js';
import type { Reporter } from '../graphql/execution/errors.js';
import type { Server } from './server.js';

export function reporterFor({ log }: Server, requestId: string): Reporter {
  return { requestId, report: (cause) => log.error({ requestId, error: loggable(cause) }, 'request failed') };
}
