import { once } from 'node:events';
import { simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';
import { expect, onTestFinished, test, vi } from 'vitest';
import { runBackgroundJobs } from '../../src/cli/background-jobs.js';
import { smtpMailer } from '../../src/services/notices/mailer.js';
import { sendNotices } from '../../src/services/notices/send-notices.js';
import { freshLibrary } from '../support/server.js';

/**
 * A library with a mail server of its own. That defers `later@`, rejects `nobody@`, wants a login for `abroad@`, and
 * takes mail for `slow@` without a word.
 */
async function libraryWithMail() {
  const inbox = [];
  let smtp;
  let port = 0;
  async function startMail() {
    smtp = new SMTPServer({
      disabledCommands: ['STARTTLS', 'AUTH'],
      disableReverseLookup: true,
      onRcptTo({ address }, _, done) {
        const responseCode = { later: 451, nobody: 550, abroad: 530 }[address.split('@')[0]];
        done(responseCode && Object.assign(new Error('Not now'), { responseCode }));
      },
      onData: (stream, { envelope }, done) =>
        simpleParser(stream).then((mail) => {
          inbox.push({ ...mail, envelope });
          if (!mail.to.text.startsWith('slow@')) done();
        }),
    });
    await once(smtp.listen(port, '127.0.0.1'), 'listening');
    port = smtp.server.address().port;
  }
  const stopMail = () => new Promise((resolve) => smtp.close(resolve));
  await startMail();
  onTestFinished(stopMail);

  const settings = { smtpUrl: `smtp://127.0.0.1:${port}`, from: 'Library <desk@example.org>' };
  const library = await freshLibrary({ SMTP_URL: settings.smtpUrl, MAIL_FROM: settings.from });
  const send = () => sendNotices(library.server.backend, smtpMailer(settings));

  /** What two servers send on a day. */
  async function mailOn(day) {
    library.clock.set(`${day}T08:00:00+07:00`);
    await Promise.all([library.maintain(), library.maintain()]);
    await Promise.all([send(), send()]);
    return inbox.splice(0);
  }
  return { ...library, settings, inbox, send, mailOn, startMail, stopMail };
}

test('each notice is sent once, on its day, with the fine that the API shows', async () => {
  const { make, mailOn, admin } = await libraryWithMail();
  const member = await make.member({ email: 'reader@example.org', expiresOn: '2026-04-15' });
  const { id } = await make.borrowing({ member, book: await make.book({ title: 'Momo' }) });
  await make.borrowing();

  expect(await mailOn('2026-03-13')).toEqual([]);
  expect(await mailOn('2026-03-14')).toMatchObject([
    {
      subject: expect.stringMatching(/due.*Momo/i),
      from: { value: [{ address: 'desk@example.org' }] },
      to: { text: 'reader@example.org' },
    },
  ]);
  expect(await mailOn('2026-03-16')).toEqual([]);
  expect(await mailOn('2026-03-18')).toMatchObject([
    { subject: expect.stringMatching(/overdue/i), text: expect.stringContaining('20.00 THB') },
  ]);
  expect((await admin.borrowing({ id })).fine.amount).toBe('20.00');
  expect(await mailOn('2026-03-19')).toEqual([]);
  expect(await mailOn('2026-04-10')).toMatchObject([{ subject: expect.stringMatching(/membership/i) }]);
  expect(await mailOn('2026-04-11')).toEqual([]);
});

test('a notice is in Thai by the setting, and a title or a name stays text', async () => {
  const { make, mailOn } = await libraryWithMail();
  await make.settings({ noticeLanguage: 'TH' });
  const title = '<b>ข้าว</b> $& {name}\r\nBcc: thief@example.org\r\n.\r\nend';
  await make.hold(
    await make.book({ title }),
    await make.member({ name: '<script>สมชาย', email: 'reader@example.org' }),
  );
  const [mail, ...others] = await mailOn('2026-03-03');
  expect([others, mail.html, mail.bcc, mail.envelope.rcptTo.length]).toEqual([[], false, undefined, 1]);
  expect(mail.subject).toMatch(/^[\u0E00-\u0E7F]/);
  for (const text of ['<script>สมชาย', '<b>ข้าว</b> $& {name}', 'end']) expect(mail.text).toContain(text);
});

test('a notice waits while the mail server is away, and is dropped once it is no longer true', async () => {
  const { make, admin, send, inbox, stopMail, startMail } = await libraryWithMail();
  await stopMail();
  await make.hold(await make.book(), await make.member({ email: 'kept@example.org' }));
  await admin.cancelHold(await make.hold(await make.book(), await make.member({ email: 'cancelled@example.org' })));
  expect(await send()).toMatchObject({ sent: 0, unreachable: expect.any(String) });
  await startMail();
  expect([await send(), await send()]).toEqual([
    { sent: 1, rejected: 0 },
    { sent: 0, rejected: 0 },
  ]);
  expect(inbox.map(({ to }) => to.text)).toEqual(['kept@example.org']);
});

test('a notice that was dropped is queued again when it becomes true again', async () => {
  const { make, admin, send } = await libraryWithMail();
  const { copy } = await make.hold(await make.book(), await make.member({ email: 'reader@example.org' }));
  await admin.changeCopyStatus({ id: copy.id, status: 'UNAVAILABLE' });
  expect((await send()).sent).toBe(0);
  await admin.changeCopyStatus({ id: copy.id, status: 'AVAILABLE' });
  expect((await send()).sent).toBe(1);
});

test('a rejected address is given up, and a deferred one is tried again without holding up the rest', async () => {
  const { make, admin, send, clock } = await libraryWithMail();
  const holds = [];
  for (const name of ['later', 'nobody', 'fine'])
    holds.push(await make.hold(await make.book(), await make.member({ email: `${name}@example.org` })));
  expect(await send()).toEqual({ sent: 1, rejected: 1 });
  await admin.updateMember({ id: holds[0].member.id, input: { email: 'now@example.org' } });
  expect((await send()).sent).toBe(0);
  clock.advance({ minutes: 1 });
  expect(await send()).toEqual({ sent: 1, rejected: 0 });
});

test.each(['abroad', 'slow'])('a notice to %s@ is kept, and tried less and less often', async (name) => {
  const { make, server, settings, clock, send, stopMail, startMail } = await libraryWithMail();
  const impatient = smtpMailer({ ...settings, smtpUrl: `${settings.smtpUrl}?socketTimeout=500` });
  await make.hold(await make.book(), await make.member({ email: `${name}@example.org` }));
  await stopMail();
  for (let tries = 0; tries < 3; tries++) expect((await send()).needsRest).toBeUndefined();
  await startMail();
  const tried = [];
  for (let minute = 0; minute < 4; minute++, clock.advance({ minutes: 1 })) {
    tried.push((await sendNotices(server.backend, impatient)).needsRest ?? false);
  }
  expect(tried).toEqual([true, true, false, true]);
});

test('a running server sends notices and runs the automatic steps by itself', async () => {
  const { make, db, server, settings, inbox, stop } = await libraryWithMail();
  await make.hold(await make.book(), await make.member({ email: 'reader@example.org' }));
  await make.borrowing({ borrowDate: '2025-01-01' });
  // The API shows the suspension whether or not the steps have run, so the table is asked.
  const isStored = async () => (await db.run(`select from members where status = 'SUSPENDED'`)).length === 1;
  expect(await isStored()).toBe(false);
  const jobs = runBackgroundJobs(server, settings);
  await vi.waitUntil(async () => inbox.length === 1 && (await isStored()), 10_000);
  expect(inbox[0].subject).toMatch(/ready/i);
  await Promise.all([stop(), jobs]);
});

test('without a mail server, nothing is queued', async () => {
  const { make, maintain, db } = await freshLibrary();
  const member = await make.member({ email: 'reader@example.org' });
  await make.hold(await make.book(), member);
  await make.borrowing({ member, borrowDate: '2026-02-10' });
  await maintain();
  expect(await db.run('select from notices')).toHaveLength(0);
});

test.each([
  ['after its notice has gone', [0, 1, 0, 0]],
  ['before its notice has gone', [0, null, 0, 1]],
])('a hold whose copy strays %s, and comes back, gets one notice', async (_, mailAfterEachScan) => {
  const { admin, make, mailOn } = await libraryWithMail();
  await admin.saveBranch({ code: 'LAW', input: {} });
  const book = await make.book();
  await make.hold(book, await make.member({ email: 'reader@example.org', branch: 'LAW' }));
  for (const [index, branch] of ['MAIN', 'LAW', 'MAIN', 'LAW'].entries()) {
    await admin.checkIn({ input: { barcode: book.barcode, branch } });
    const count = mailAfterEachScan[index];
    if (count !== null) expect(await mailOn(`2026-03-0${index + 3}`)).toHaveLength(count);
  }
});

test("a notice goes to the member and their guardian, in the member's own language", async () => {
  const { make, mailOn } = await libraryWithMail();
  const addresses = { email: 'reader@example.org', guardianEmail: 'mum@example.org' };
  await make.borrowing({ member: await make.member({ ...addresses, language: 'TH' }) });
  await make.borrowing({
    member: await make.member({ email: 'adult@example.org', guardianEmail: 'Adult@example.org' }),
  });
  const mails = (await mailOn('2026-03-14')).map(({ subject, envelope }) => [
    subject.split(':')[0],
    envelope.rcptTo.length,
  ]);
  expect(mails.sort()).toEqual([
    ['Due soon', 1],
    ['ใกล้ถึงกำหนดคืน', 2],
  ]);
});
