const FIELD_END = '\x1e';
const LEADER_LENGTH = 24;
const ENTRY_LENGTH = 12;

/** An ISO 2709 record taken apart, still as a character a byte. */
export interface RawRecord {
  leader: string;
  fields: { tag: string; bytes: string }[];
}

/** Null when the directory and the fields cannot be matched. */
export function splitFields(record: string): RawRecord | null {
  const [head = '', ...contents] = record.split(FIELD_END);
  // What follows the last terminator is padding, or a field that lacks its own.
  while (contents.at(-1)?.trim() === '') contents.pop();
  const leaderAt = head.search(/[!-~]/);
  // A leader can begin with blanks where its length should be, and a line break or a byte-order mark can precede it.
  for (let start = leaderAt; start >= Math.max(0, leaderAt - 5); start--) {
    const directory = head.slice(start + LEADER_LENGTH);
    const fields = matchByPosition(directory, contents) ?? matchInOrder(directory, contents);
    if (fields) return { leader: head.slice(start, start + LEADER_LENGTH), fields };
  }
  return null;
}

/** As the standard has it, which lets the fields lie in any order. */
function matchByPosition(directory: string, contents: string[]): RawRecord['fields'] | null {
  if (directory.length !== contents.length * ENTRY_LENGTH) return null;
  const byPosition = new Map<number, string>();
  let position = 0;
  for (const bytes of contents) {
    byPosition.set(position, bytes);
    position += bytes.length + 1;
  }
  const fields: RawRecord['fields'] = [];
  for (let at = 0; at < directory.length; at += ENTRY_LENGTH) {
    const start = Number(directory.slice(at + 7, at + 12));
    const bytes = byPosition.get(start);
    if (bytes === undefined || bytes.length + 1 !== Number(directory.slice(at + 3, at + 7))) return null;
    byPosition.delete(start);
    fields.push({ tag: directory.slice(at, at + 3), bytes });
  }
  return fields;
}

/** For wrong lengths: the entries and the fields come in the same order. */
function matchInOrder(directory: string, contents: string[]): RawRecord['fields'] | null {
  const hasWideEntries = directory.length > contents.length * ENTRY_LENGTH;
  const fields: RawRecord['fields'] = [];
  let [at, position] = [0, 0];
  for (const bytes of contents) {
    fields.push({ tag: directory.slice(at, at + 3), bytes });
    // Past 9,999 bytes in a field or 99,999 in a record, some systems write a digit more than an entry has room for.
    const extraDigits = Math.max(0, String(bytes.length + 1).length - 4) + Math.max(0, String(position).length - 5);
    at += ENTRY_LENGTH + (hasWideEntries ? extraDigits : 0);
    position += bytes.length + 1;
  }
  return at === directory.length ? fields : null;
}
