// Made-up titles and names whose words are as skewed as real ones: a few are everywhere, and most are rare.

export function seededRandom(seed) {
  return () => (seed = (seed * 48271) % 2147483647) / 2147483647;
}

const SCRIPTS = [
  {
    share: 0.62,
    gap: ' ',
    common: 'the of and a in to history life world love introduction new guide war art science great little night',
    parts:
      'al an ar ba be ber ca cen co da de di el en er fa fi for ga gre ha hi in ing is ka la le li lo lu ma me mi mon na ne no or pa pe pro qui ra re ri ro sa se sha so sta ta ter ti tion to tra un va ver wi wo yu ze é ü',
  },
  {
    share: 0.25,
    gap: '',
    common: 'การ และ ของ ใน ไทย ความ ประวัติ ศาสตร์ ชีวิต เรื่อง พัฒนา ข้อมูล',
    parts:
      'กา กิจ ขาว ข้าว คน คำ งาน จิต ใจ ชล ชาติ ดาว ดี ตา ทอง ทาง ธรรม นคร น้ำ บ้าน ป่า พร พล ฟ้า ภู มา เมือง ยา รัก เรือ ลม ลี วัน ศรี สม สุข แสง หิน อร',
  },
  {
    share: 0.08,
    gap: '',
    common: 'の 日本 物語 と 入門 世界 歴史',
    parts: [
      ...'人大年中本山川花月夜雪風海空星道心愛学文語国家水火木金土銀河鉄猫犬鳥春夏秋冬東西南北光影夢声森町島旅',
    ].join(' '),
  },
  {
    share: 0.05,
    gap: ' ',
    common: 'и в история жизнь мир война',
    parts: 'ба ве го да же за ки ло ми но по ра се ту фа хо че ша юр ян ова ский',
  },
].map(({ common, parts, ...script }) => ({ ...script, common: common.split(' '), parts: parts.split(' ') }));

const VOCABULARY = 200_000;

/** The word of a rank, from 0 for the commonest. */
export function wordOf(rank, { common, parts } = SCRIPTS[0]) {
  if (rank < common.length) return common[rank];
  let word = '';
  for (let rest = rank * 37; rest > 0; rest = Math.floor(rest / parts.length)) word += parts[rest % parts.length];
  return word;
}

export function isbnOf(number) {
  const stem = `978${String((number * 7919) % 1e9).padStart(9, '0')}`;
  const sum = [...stem].reduce((total, digit, index) => total + digit * (index % 2 === 0 ? 1 : 3), 0);
  return stem + ((10 - (sum % 10)) % 10);
}

const capital = (text) => text[0].toUpperCase() + text.slice(1);

export function* generateBooks(count) {
  const random = seededRandom(1);
  for (let id = 1; id <= count; id++) {
    let point = random();
    const script = SCRIPTS.find(({ share }) => (point -= share) < 0) ?? SCRIPTS[0];
    // Zipf's law: the chance of a rank falls as its inverse.
    const words = Array.from({ length: 2 + Math.floor(random() * 5) }, () =>
      wordOf(Math.floor(VOCABULARY ** random()) - 1, script),
    );
    const name = (among) => capital(wordOf(50 + Math.floor(random() ** 2 * among), script));
    yield {
      id,
      title: capital(words.join(script.gap)) + (id % 2000 === 0 ? ' in C++' : ''),
      author: `${name(2000)} ${name(50_000)}`,
      isbn: id % 10 === 0 ? null : isbnOf(id),
      publisher: `${name(300)} Press`,
      publishedYear: 2025 - Math.floor(random() ** 2 * 125),
      category: `Class ${id % 40}`,
    };
  }
}

/** Joins lines, so that a stream has less to do. */
export function* inChunks(lines) {
  let text = '';
  for (const line of lines) {
    if ((text += line).length < 65_536) continue;
    yield text;
    text = '';
  }
  yield text;
}
