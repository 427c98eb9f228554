import { LRUCache } from 'lru-cache';
import type { Executor } from '../../db/database.js';
import { Events } from '../../db/repositories/events.js';

/** Far more than the events that can be between taking an id and committing at one time. */
const REMEMBERED = 10_000;

/** The events that this server has been told of. They commit only roughly in the order of their ids. */
export class HeardEvents {
  /** No event up to this id is still to come. */
  private floor: number | undefined;
  private readonly recent = new LRUCache<number, true>({
    max: REMEMBERED,
    dispose: (_, id) => (this.floor = Math.max(this.floor ?? 0, id)),
  });

  /** False if it was heard of before. */
  note(id: number): boolean {
    if (this.recent.has(id)) return false;
    this.recent.set(id, true);
    return true;
  }

  /** The ids of the others. The first call finds none, and marks where to look from. */
  async findMissed(db: Executor): Promise<number[]> {
    this.floor ??= (await Events.lastId(db, {})).id;
    const rows = await Events.idsAfter(db, { id: this.floor });
    return rows.map(({ id }) => id).filter((id) => !this.recent.has(id));
  }
}
