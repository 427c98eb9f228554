import { setTimeout } from 'node:timers/promises';
import { loggable } from '../db/errors.js';
import { MINUTE_MS } from '../domain/days.js';
import type { Server } from '../http/server.js';
import { repeat } from '../services/maintenance/repeat.js';
import { runAutomaticSteps } from '../services/maintenance/run-automatic-steps.js';
import { type MailSettings, smtpMailer } from '../services/notices/mailer.js';
import { sendNotices } from '../services/notices/send-notices.js';

const AUTOMATIC_STEPS_PAUSE_MS = 5 * MINUTE_MS;
const NOTICES_PAUSE_MS = 5000;

/** Resolves when the server is shutting down and the jobs have come to a stop. */
export async function runBackgroundJobs(server: Server, mail: MailSettings | undefined): Promise<void> {
  const { log, draining } = server;
  const backend = { ...server.backend, db: server.bulkDb };
  const failed = (job: string) => (error: unknown) => log.error({ error: loggable(error) }, `${job} failed`);

  const steps = async (): Promise<void> => log.info(await runAutomaticSteps(backend, draining), 'automatic steps');
  const jobs = [repeat(steps, AUTOMATIC_STEPS_PAUSE_MS, draining, failed('automatic steps'))];

  if (mail) {
    const mailer = smtpMailer(mail);
    let lastProblem: string | undefined;
    const notices = async (): Promise<void> => {
      const { unreachable, needsRest, ...counts } = await sendNotices(backend, mailer, draining);
      if (counts.sent + counts.rejected > 0) log.info(counts, 'notices');
      if (unreachable && unreachable !== lastProblem) log.warn({ cause: unreachable }, 'mail server unreachable');
      lastProblem = unreachable;
      if (needsRest) await setTimeout(MINUTE_MS, undefined, { signal: draining });
    };
    jobs.push(repeat(notices, NOTICES_PAUSE_MS, draining, failed('sending notices')));
  }
  await Promise.all(jobs);
}
