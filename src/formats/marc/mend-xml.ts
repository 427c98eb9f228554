/** The ends of CDATA, an ampersand with the reference it may begin, and the characters that XML forbids. */
const SUSPECT = /<!\[CDATA\[|\]\]>|&(?:#?\w{1,30};)?|[^\t\n\r\x20-\ufffd]/g;
const UNFINISHED = /(?:&#?\w{0,30}|<[![CDAT]{0,7}|\]{1,2})$/;
const FORBIDDEN_REFERENCE = /^&#(?:x0*(?:[\dbcef]|1[\da-f])(?<!x0*9)|0*(?:[0-8]|1[124-9]|2\d|3[01]));$/i;

/**
 * Mends two faults of real exports, either of which would cost the whole file: a bare ampersand becomes text, and a
 * control character left over from ISO 2709 becomes U+FFFD.
 */
export async function* mendXml(pieces: AsyncIterable<string>): AsyncGenerator<string> {
  let inCdata = false;
  function mend(suspect: string): string {
    if (suspect === '<![CDATA[' || suspect === ']]>') {
      inCdata = suspect !== ']]>';
      return suspect;
    }
    if (!suspect.startsWith('&')) return '\ufffd';
    if (inCdata) return suspect;
    if (suspect === '&') return '&amp;';
    return FORBIDDEN_REFERENCE.test(suspect) ? '\ufffd' : suspect;
  }

  let heldBack = '';
  for await (const piece of pieces) {
    const text = heldBack + piece;
    heldBack = UNFINISHED.exec(text.slice(-32))?.[0] ?? '';
    yield text.slice(0, text.length - heldBack.length).replace(SUSPECT, mend);
  }
  yield heldBack;
}
