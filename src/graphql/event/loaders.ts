import type { Executor } from '../../db/database.js';
import { Events } from '../../db/repositories/events.js';
import type { Event } from '../../domain/event.js';
import { type Loader, oneBy } from '../common/batching.js';

export interface EventLoaders {
  byId: Loader<Event | undefined>;
}

export function eventLoaders(db: Executor): EventLoaders {
  return { byId: oneBy('id', (ids) => Events.findAll(db, ids)) };
}
