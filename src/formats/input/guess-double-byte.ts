const JAPANESE = /[ぁ-ヿ東京都大阪府県市区町村駅店山川田本中北南西新横浜]/g;

/**
 * Each code page, with the lead bytes of its punctuation and common characters. The narrowest range comes first.
 * The ranges overlap, so characters that are frequent in place names decide between the code pages that fit.
 */
const CODE_PAGES = [
  { label: 'Shift_JIS', leads: /[\x81-\x83\x88-\x98]/, frequent: JAPANESE },
  {
    label: 'EUC-KR',
    leads: /[\xa1\xa3\xb0-\xc8]/,
    frequent: /[서울부산대구인천광주전시도동역점강남북공원로리]/g,
  },
  {
    label: 'GBK',
    leads: /[\xa1\xa3\xb0-\xd7]/,
    frequent: /[北京上海广州市区县省路街店站东西南中山大园门天城]/g,
  },
  { label: 'EUC-JP', leads: /[\xa1\xa3-\xa5\xb0-\xcf]/, frequent: JAPANESE },
  { label: 'Big5', leads: /[\xa1\xa4-\xc6]/, frequent: /[台臺北高雄新市區縣路街店站東西南中山大園門]/g },
];
/** The share of characters that must be common characters of the code page. */
const COMMON_SHARE = 0.85;

/** The Chinese, Japanese or Korean code page of the text, if that is clear. `bytes` has one character for each byte. */
export function guessDoubleByte(bytes: string, decode: (label: string) => string): string | undefined {
  const pairs = bytes.match(/[\x80-\xff][^]/g) ?? [];
  // In European text, an accented letter and the next letter may also be a valid byte pair. But two such pairs seldom
  // follow each other.
  const words = bytes.match(/(?:[\x80-\xff][^])+/g)?.filter((run) => run.length > 2) ?? [];
  // The letters of Cyrillic, and nearly all of Greek, lie above these bytes.
  const isAlphabet = !/[\x80-\xa7\xa9-\xb7\xb9-\xbf]/.test(bytes);
  if (words.join('').length <= pairs.length || isAlphabet) return undefined;
  const fitting = CODE_PAGES.flatMap(({ label, leads, frequent }) => {
    const isCommon = pairs.filter(([lead]) => leads.test(lead)).length >= COMMON_SHARE * pairs.length;
    const text = isCommon ? decode(label) : '';
    return text ? { label, score: text.match(frequent)?.length ?? 0 } : [];
  });
  return fitting.sort((a, b) => b.score - a.score)[0]?.label;
}
