import { formatId } from '../../domain/ids.js';
import type { Context } from '../context.js';
import { createMember } from '../members/create-member.js';

/** By card number. Nobody here is a real person. */
const MEMBERS = {
  S1001: ['Malee Srisuk', 'STUDENT'],
  S1002: ['สมชาย ใจดี', 'STUDENT'],
  S1003: ['Nok Chaiyasit', 'STUDENT'],
  S1004: ['Oliver Bennett', 'STUDENT'],
  S1005: ['กมลา แสงทอง', 'STUDENT'],
  S1006: ['Diego Álvarez', 'STUDENT'],
  S1007: ['佐藤 花子', 'STUDENT'],
  S1008: ['Priya Nair', 'STUDENT'],
  S1009: ['ธนา รักเรียน', 'STUDENT'],
  S1010: ['Zoë Martin', 'STUDENT'],
  S1011: ['김민준', 'STUDENT'],
  S1012: ['Layla Haddad', 'STUDENT'],
  S1013: ['เอกชัย บุญมา', 'STUDENT'],
  S1014: ['Nguyễn Thị Lan', 'STUDENT'],
  S1015: ['Tom Fischer', 'STUDENT'],
  S1016: ['พิมพ์ใจ วงศ์ดี', 'STUDENT'],
  F2001: ['Anong Rattana', 'FACULTY'],
  F2002: ['Ирина Соколова', 'FACULTY'],
  F2003: ['Kwame Mensah', 'FACULTY'],
  F2004: ['王明', 'FACULTY'],
  T3001: ['วิชัย มั่นคง', 'STAFF'],
  T3002: ['Grace Okafor', 'STAFF'],
} as const;

export type Card = keyof typeof MEMBERS;

/** Gives each member's id by their card number. */
export async function enrolMembers(context: Context): Promise<Record<Card, string>> {
  const ids: Record<string, string> = {};
  for (const [cardNumber, [name, type]] of Object.entries(MEMBERS)) {
    const email = `${cardNumber.toLowerCase()}@example.org`;
    const member = await createMember(context, { cardNumber, name: `${name} (sample)`, type, email });
    ids[cardNumber] = formatId('member', member.id);
  }
  return ids;
}
