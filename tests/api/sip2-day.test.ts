import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { generate } from 'selfsigned';
import { expect, test } from 'vitest';
import { endOf, useCampus } from '../support/campus.js';
import { scratchFolder } from '../support/carrel.js';
import { accepted } from '../support/client.js';
import { connectKiosk, kioskAt, NOW } from '../support/kiosk.js';
import { PASSWORD } from '../support/server.js';

const campus = useCampus({ SIP2_PORT: '0' });
const { library } = campus;

async function overTls() {
  const extensions = [{ name: 'subjectAltName', altNames: [{ type: 7, ip: '127.0.0.1' }] }];
  const pem = await generate(undefined, { algorithm: 'sha256', keyType: 'ec', extensions });
  const [cert, key] = ['cert', 'key'].map((name) => join(scratchFolder(), `${name}.pem`));
  writeFileSync(cert, pem.cert);
  writeFileSync(key, pem.private);
  return { server: await library.addServer({ SIP2_TLS_CERT: cert, SIP2_TLS_KEY: key }), ca: pem.cert };
}

const loansOf = async ({ id }) =>
  (await library.admin.borrowings({ filter: { memberId: id } })).nodes.map(
    ({ copy, status, borrowDate, dueDate, returnDate, renewalCount }) => {
      return { barcode: copy.barcode, status, borrowDate, dueDate, returnDate, renewalCount };
    },
  );

test.each([
  ['TCP', async () => ({})],
  ['TLS', overTls],
])("a kiosk's day over %s", async (_, transport) => {
  const { make, admin } = library;
  const kiosk = await kioskAt(library, await transport());
  const member = { ...(await make.member({ name: 'Malee Suksan' })), password: PASSWORD };
  await library.account('MEMBER', member);
  const [novel, atlas, poems] = [await make.book({ title: 'A Novel' }), await make.book(), await make.book()];
  const wanted = await make.book({ title: 'Wanted' });
  await make.borrowing({ book: wanted });
  accepted(await admin.recordCharge({ input: { memberId: member.id, amount: '30' } }));

  expect(await kiosk.status()).toMatchObject({
    ...{ code: '98', online: 'Y', allowed: 'YYYNY', date: NOW },
    ...{ AO: 'MAIN', AM: 'Carrel Library', BX: 'YYYNYYYYYYYNNYYY' },
  });
  expect(await kiosk.patron(member)).toMatchObject({
    ...{ status: ' '.repeat(14), language: '001', charged: '0000', fines: '0001' },
    ...{ AO: 'school', AE: 'Malee Suksan', BL: 'Y', CQ: 'Y', BH: 'THB', BV: '30.00' },
  });
  expect(await kiosk.checkout(member, novel)).toMatchObject({
    ...{ code: '12', ok: '1', renewal: 'N', desensitize: 'Y' },
    ...{ AJ: 'A Novel', AH: '20260316    235959', AF: 'Please return it by 2026-03-16' },
  });
  expect(await kiosk.item(novel)).toMatchObject({ circulation: '04', AH: '20260316    235959', AQ: 'MAIN', CF: '0' });
  expect(await kiosk.renew(member, novel)).toMatchObject({
    code: '30',
    ok: '1',
    renewal: 'Y',
    AH: '20260330    235959',
  });
  expect(await kiosk.hold('+', member, { AB: wanted.barcode, BS: 'LAW' })).toMatchObject({
    ...{ code: '16', ok: '1', available: 'N', AJ: 'Wanted', BS: 'LAW' },
  });
  expect(await kiosk.pay(member, '20.50', 'T-1', '02THB')).toMatchObject({ code: '38', ok: 'Y', BK: 'T-1' });
  expect(await kiosk.patron(member, '  Y  Y')).toMatchObject({
    ...{ charged: '0001', unavailable: '0001', AU: novel.barcode, CD: 'Wanted', BV: '9.50' },
  });
  expect(await kiosk.endSession(member)).toMatchObject({ code: '36', ok: 'Y' });
  expect(await kiosk.checkin(wanted)).toMatchObject({ code: '10', ok: '1', alert: 'Y', CV: '02', CT: 'LAW' });

  expect(await kiosk.offlineCheckout(member, atlas, '20260210    140000')).toMatchObject({ ok: '1' });
  expect(await kiosk.offlineCheckin(atlas, '20260226    090000')).toMatchObject({ ok: '1', alert: 'N' });
  expect(await kiosk.offlineCheckout(member, poems, '20260301   Z020000', '20260308    000000')).toMatchObject({
    ok: '1',
  });

  expect(await loansOf(member)).toMatchObject([
    { barcode: novel.barcode, status: 'ACTIVE', dueDate: endOf('2026-03-30'), renewalCount: 1 },
    { barcode: poems.barcode, borrowDate: '2026-03-01T02:00:00.000Z', dueDate: endOf('2026-03-08') },
    { borrowDate: '2026-02-10T07:00:00.000Z', dueDate: endOf('2026-02-24'), returnDate: '2026-02-26T02:00:00.000Z' },
  ]);
  expect(
    await campus.ask(
      member,
      'Member',
      'balance { amount } holds { nodes { status } } ledger { nodes { kind method note } }',
    ),
  ).toEqual({
    balance: { amount: '29.50' },
    holds: { nodes: [{ status: 'IN_TRANSIT' }] },
    ledger: {
      nodes: [
        { kind: 'OVERDUE_FINE', method: null, note: null },
        { kind: 'PAYMENT', method: 'CARD', note: 'T-1' },
        { kind: 'CHARGE', method: null, note: null },
      ],
    },
  });
  expect(await campus.whereIs(wanted)).toBe('IN_TRANSIT MAIN LAW');
  const [lent] = await campus.eventsOf(novel, 'BOOK_BORROWED');
  expect(await campus.ask(lent, 'Event', 'apiKey { name }')).toEqual({ apiKey: { name: kiosk.key.name } });
});

test('a TLS port gives a machine that speaks plain text no answer, and serves the others', async () => {
  const secure = await overTls();
  const [plain, kiosk] = [await connectKiosk(secure.server.sip2Address), await kioskAt(library, secure)];
  expect(await plain.raw('9900402.00\r')).toBe('closed');
  expect(await kiosk.status()).toMatchObject({ online: 'Y' });
});

test('check-in tells a sorter where each copy goes, and names nobody', async () => {
  const { make } = library;
  const sorter = await kioskAt(library, { branch: 'LAW' });
  const [own, foreign] = [await make.book({ branch: 'LAW', callNumber: '340 A' }), await make.book()];
  const [awaited, withdrawn] = [await make.book(), await make.book()];
  for (const book of [own, foreign, awaited]) await make.borrowing({ book });
  await campus.hold(awaited, 'LAW');
  accepted(await library.admin.changeCopyStatus({ id: withdrawn.copyId, status: 'WITHDRAWN' }));

  const answers = [];
  for (const copy of [own, foreign, awaited, withdrawn, { barcode: 'nothing' }])
    answers.push(await sorter.checkin(copy));
  expect(answers.map(({ ok, resensitize, alert, CV, CT, AQ }) => [ok + resensitize + alert, CV, CT, AQ])).toEqual([
    ['1YN', undefined, undefined, 'LAW'],
    ['1YY', '04', 'MAIN', 'MAIN'],
    ['1YY', '01', 'LAW', 'MAIN'],
    ['1YY', '99', undefined, 'MAIN'],
    ['0NY', '99', undefined, ''],
  ]);
  expect(answers[0].CS).toBe('340 A');
  expect(answers.filter((answer) => 'AA' in answer || /Member/.test(JSON.stringify(answer)))).toEqual([]);
  expect(await sorter.item(foreign)).toMatchObject({ circulation: '10', AP: 'LAW', CT: 'MAIN' });
  expect(await sorter.item(awaited)).toMatchObject({ circulation: '08', CF: '1' });
});
