import type { Context } from '../context.js';
import type { ChangeFeed } from './change-feed.js';

/** One subscription. */
export interface LiveContext extends Context {
  feed: ChangeFeed;
  /** Aborts when the subscription ends, for whatever reason. */
  signal: AbortSignal;
  /** Brings the actor, the policy and the time up to date. Throws once the caller's session has ended. */
  refresh(): Promise<void>;
}
