import { Notices } from '../../db/repositories/notices.js';
import { MINUTE_MS } from '../../domain/days.js';
import { type Backend, operatorContext } from '../context.js';
import { composeNotice } from './compose-notice.js';
import type { Mailer } from './mailer.js';

/** Longer than one delivery can take. A notice whose sender died is tried again after this. */
const CLAIM_MS = 2 * MINUTE_MS;
const MAX_DEFERRAL_MINUTES = 240;

export interface SendReport {
  sent: number;
  rejected: number;
  /** Why the mail server could not be used. The queue is then left for the next run. */
  unreachable?: string;
  /** Another run at once could lock the mail account, or repeat a mail. */
  needsRest?: true;
}

/** Sends what is due. Servers that run this together never take the same notice. */
export async function sendNotices(backend: Backend, mailer: Mailer, signal?: AbortSignal): Promise<SendReport> {
  const { db, clock } = backend;
  const inMs = (milliseconds: number): Date => new Date(clock().getTime() + milliseconds);
  const report: SendReport = { sent: 0, rejected: 0 };
  while (!signal?.aborted) {
    const notice = await Notices.claim(db, { now: clock(), retryAt: inMs(CLAIM_MS) });
    if (!notice) break;
    const { id, attempts } = notice;
    const mail = await composeNotice(await operatorContext(backend), notice);
    if (!mail) {
      await Notices.drop(db, { id });
      continue;
    }
    const delivery = await mailer(mail);
    if (delivery.result === 'UNREACHABLE') {
      await Notices.postpone(db, { id, retryAt: clock() });
      return { ...report, unreachable: delivery.cause };
    }
    if (delivery.result === 'RECIPIENT_DEFERRED' || delivery.result === 'UNUSABLE') {
      await Notices.defer(db, { id, retryAt: inMs(Math.min(2 ** attempts, MAX_DEFERRAL_MINUTES) * MINUTE_MS) });
      if (delivery.result === 'UNUSABLE') return { ...report, unreachable: delivery.cause, needsRest: true };
      continue;
    }
    await Notices.finish(db, { id, outcome: delivery.result });
    if (delivery.result === 'SENT') report.sent++;
    if (delivery.result === 'REJECTED') report.rejected++;
  }
  return report;
}
