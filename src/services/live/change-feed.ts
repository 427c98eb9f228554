import type { Announcement } from '../../db/change-listener.js';
import type { Executor } from '../../db/database.js';
import { Events } from '../../db/repositories/events.js';
import type { Event } from '../../domain/event.js';
import { HeardEvents } from './heard-events.js';
import { persistently } from './persistently.js';

const EVENTS_AT_ONCE = 1000;

/** Hands what any server has committed to the subscriptions on this one. */
export class ChangeFeed {
  private readonly bookWatchers = new Map<number, Set<() => void>>();
  private readonly eventWatchers = new Set<(event: Event) => void>();
  private readonly heard = new HeardEvents();
  private unread: number[] = [];
  private behind = false;
  private reading = false;

  constructor(
    private readonly db: Executor,
    private readonly stopped: AbortSignal,
    private readonly onError: (error: unknown) => void,
  ) {}

  /** `notify` is called whenever the book may have changed, until the signal aborts. */
  watchBook(id: number, notify: () => void, signal: AbortSignal): void {
    if (signal.aborted) return;
    const watchers = this.bookWatchers.get(id) ?? new Set();
    this.bookWatchers.set(id, watchers.add(notify));
    signal.addEventListener('abort', () => {
      watchers.delete(notify);
      if (watchers.size === 0) this.bookWatchers.delete(id);
    });
  }

  /** `deliver` is given each event in the order of their commits, until the signal aborts. */
  watchEvents(deliver: (event: Event) => void, signal: AbortSignal): void {
    if (signal.aborted) return;
    this.eventWatchers.add(deliver);
    signal.addEventListener('abort', () => this.eventWatchers.delete(deliver));
  }

  announce({ events, books }: Announcement): void {
    for (const id of books === 'all' ? this.bookWatchers.keys() : books) {
      if (id !== null) this.bookWatchers.get(id)?.forEach((notify) => notify());
    }
    if (events === 'replaced') this.heard.forget();
    if (typeof events === 'string') this.behind = true;
    else this.unread.push(...events);
    if (!this.reading) this.readEvents().catch((error: unknown) => this.stopped.aborted || this.onError(error));
  }

  private async readEvents(): Promise<void> {
    this.reading = true;
    try {
      while (this.behind || this.unread.length > 0) {
        if (this.behind) await this.catchUp();
        const ids = this.unread.splice(0, EVENTS_AT_ONCE).filter((id) => this.heard.note(id));
        if (ids.length > 0 && this.eventWatchers.size > 0) await this.deliver(ids);
      }
    } finally {
      this.reading = false;
    }
  }

  private async catchUp(): Promise<void> {
    this.behind = false;
    const missed = await persistently(() => this.heard.findMissed(this.db), this.stopped);
    this.unread = missed.concat(this.unread);
  }

  /** Each event is read once, however many watch. */
  private async deliver(ids: number[]): Promise<void> {
    const rows = await persistently(() => Events.findAll(this.db, ids), this.stopped);
    const events = new Map(rows.map((event) => [event.id, event]));
    for (const event of ids.flatMap((id) => events.get(id) ?? [])) {
      this.eventWatchers.forEach((deliver) => deliver(event));
    }
  }
}
