import { Members } from '../../../db/repositories/members.js';
import { MemberImport } from '../../../db/transfer/member-import.js';
import { ownIdIn } from '../../../domain/export-id.js';
import type { Member } from '../../../domain/member.js';
import type { Policy } from '../../../domain/policy.js';
import type { Work } from '../../transact.js';
import { NO_ID } from '../drafts.js';
import { caselessKey } from '../values.js';
import type { CheckedMember } from './check-member.js';

/** The members that one step's records could be, with what the step has decided so far. */
export class KnownMembers {
  private readonly byKey = new Map<string, Set<Member>>();

  private constructor(
    private readonly policy: Policy,
    private readonly lapsedIds: ReadonlySet<number>,
  ) {}

  static async load({ tx, policy }: Work, records: readonly CheckedMember[]): Promise<KnownMembers> {
    const members = await MemberImport.findCandidates(tx, {
      ids: records.flatMap(({ exportId }) => ownIdIn(exportId, policy) ?? []),
      origins: records.flatMap(({ exportId }) => exportId ?? []),
      cardNumbers: records.flatMap(({ cardNumber }) => cardNumber ?? []),
      emails: records.flatMap(({ email }) => email ?? []),
      names: records.flatMap(({ cardNumber, name }) => (cardNumber === null ? name : [])),
    });
    const endings = await Members.endingsAmong(tx, { ids: members.map(({ id }) => id) });
    const known = new KnownMembers(
      policy,
      new Set(endings.flatMap(({ id, ending }) => (ending === 'lapsed' ? id : []))),
    );
    for (const member of members) known.add(member);
    return known;
  }

  /** Call again after each change. Stale keys stay in the map, so a look-up checks that the member still has the key. */
  add(member: Member): void {
    for (const field of ['id', 'origin', 'cardNumber', 'email', 'guardianEmail', 'name'] as const) {
      if (!member[field]) continue;
      const key = keyOf(field, member[field]);
      this.byKey.set(key, (this.byKey.get(key) ?? new Set<Member>()).add(member));
    }
  }

  hasOnlyLapsed({ id }: Member): boolean {
    return this.lapsedIds.has(id);
  }

  withExportId(exportId: string | null): Member | undefined {
    return this.with('id', ownIdIn(exportId, this.policy) ?? NO_ID)[0] ?? this.with('origin', exportId)[0];
  }

  /** An archived member holds neither a card number nor an address. */
  holderOf(field: 'cardNumber' | 'email', value: string | null): Member | undefined {
    return this.with(field, value).find(({ status }) => status !== 'ARCHIVED');
  }

  /** Oldest first. */
  with(field: keyof Member, value: string | number | null): Member[] {
    if (value === null) return [];
    const key = keyOf(field, value);
    return [...(this.byKey.get(key) ?? [])].filter((member) => keyOf(field, member[field]) === key);
  }
}

function keyOf(field: keyof Member, value: Member[keyof Member]): string {
  return `${field} ${caselessKey(String(value))}`;
}
