import type { MemberRecord } from '../records.js';
import type { Cells } from '../table/cells.js';
import type { TableKind } from '../table/kind.js';
import type { Layout } from '../table/layout.js';
import { vocabulary } from '../table/vocabulary.js';
import { MEMBER_COLUMNS } from './member-export.js';
import { MEMBER_HEADERS, type MemberField, reinterpretMemberHeaders } from './member-headers.js';

const MAX_NAME = 200;
const MAX_BOOKS = 1000;
const FAMILY_NAME_FIRST = /^[\p{Script=Han}\p{Script=Hangul}]+$/u;

const memberStatus = vocabulary<NonNullable<MemberRecord['status']>>({
  ACTIVE: 'active, current, enabled, ปกติ, ใช้งาน, 有効, aktif',
  SUSPENDED: 'suspended, blocked, barred, debarred, restricted, ระงับ, ถูกระงับ, 停止, 利用停止',
  INACTIVE: 'inactive, expired, disabled, หมดอายุ, ไม่ใช้งาน, 無効, 期限切れ, tidak aktif',
  ARCHIVED: 'archived',
});

const lifelong = vocabulary({
  never: 'never, no expiry, lifetime, permanent, 9999-12-31, 31/12/9999, 12/31/9999, ตลอดชีพ, ไม่หมดอายุ, 無期限',
});

export const MEMBER_TABLE: TableKind<MemberField, MemberRecord> = {
  headers: MEMBER_HEADERS,
  required: [['name', 'firstName', 'lastName']],
  combined: [],
  spreading: ['name'],
  dates: ['joinDate', 'expiresOn'],
  recognises: { status: (cell) => memberStatus(cell) !== null },
  ownHeaders: MEMBER_COLUMNS.map(({ header }) => header),
  reinterpret: reinterpretMemberHeaders,
  converter: (layout) => (cells) => ({
    exportId: cells.optional('exportId'),
    cardNumber: cells.identifier('cardNumber'),
    name: cells.require('name', 'Name', fullName(cells, layout), MAX_NAME),
    email: cells.optional('email'),
    phone: cells.identifier('phone'),
    type: cells.optional('type'),
    status: cells.parsed('status', 'a known status of a member', memberStatus),
    maxBooks: cells.count('maxBooks', MAX_BOOKS),
    joinDate: cells.time('joinDate')?.slice(0, 10) ?? null,
    expiresOn: cells.time('expiresOn', lifelong)?.slice(0, 10) ?? null,
  }),
};

/** Beside a surname, `Name` or `ชื่อ` is the given name, and beside a given name, `Nom` is the surname. */
function fullName(cells: Cells<MemberField>, { columns }: Layout<MemberField>): string | null {
  const name = cells.joined('name');
  let first = cells.optional('firstName');
  let last = cells.optional('lastName');
  if (name !== null) {
    const part = first ?? last;
    const isWhole = part === null || (name !== part && ` ${name.replace(/[,\s]+/g, ' ')} `.includes(` ${part} `));
    if (isWhole || (columns.has('firstName') && columns.has('lastName'))) return name;
    first ??= name;
    last ??= name;
  }
  const parts = [first, cells.optional('middleName'), last].filter((part) => part !== null);
  return (FAMILY_NAME_FIRST.test(last ?? '') ? parts.reverse() : parts).join(' ') || null;
}
