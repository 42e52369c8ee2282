import { guessDoubleByte } from './guess-double-byte.js';

/** In bytes. This is enough for a header and many rows. */
const SAMPLE_LENGTH = 65_536;
/** The sample starts this many bytes before the first byte that is not ASCII, because a header may be all ASCII. */
const LEAD_LENGTH = 1000;

/** A code page is chosen if it decodes to one of these: a common header word, or letters of its script. */
const ENCODING_HINTS: [string, RegExp][] = [
  ['Shift_JIS', /緯度|北緯|座標|名称|住所|[ぁ-ヿ]{2}/],
  ['EUC-JP', /緯度|北緯|座標|名称|住所/],
  ['GBK', /纬度|北纬|坐标|名称|地址/],
  ['Big5', /緯度|北緯|座標|名稱|地址/],
  ['EUC-KR', /위도|북위|좌표|이름|명칭|주소/],
  ['Windows-1250', /szerokość|šířka/i],
  ['Windows-1253', /πλάτος/i],
  ['Windows-1254', /\benlem\b/i],
];
const CYRILLIC = /[а-яё]{4}/i;
/** Central European text as it looks in Latin-1: signs within words, or š and ž (9A, 9E) beside Western letters. */
const MISREAD_LETTERS: [string, RegExp][] = [
  ['ISO-8859-2', /[A-Za-z][±¶][a-z]|¦[a-z]{2}/],
  ['Windows-1250', /\p{L}[³¹¿¾£¥]\p{L}|[a-z]{2}(?<!m)[³¹¿]|[£¯]\p{Ll}{3}/u],
  ['Windows-1250', /[\x8a\x8e\x9a\x9e]\p{L}{0,20}[èìøùæ]|[èìøùæÈØ]\p{L}{0,20}[\x9a\x9e]/u],
];

/** Empty when the bytes are not valid in that encoding. */
function decodeSample(sample: Uint8Array, label: string): string {
  try {
    // Decode as a stream, because the sample may end in the middle of a character.
    return new TextDecoder(label, { fatal: true }).decode(sample, { stream: true });
  } catch {
    return '';
  }
}

/** The likeliest code page of text that is not UTF-8. */
export function guessEncoding(bytes: Uint8Array): string {
  const start = Math.max(bytes.findIndex((byte) => byte > 0x7f) - LEAD_LENGTH, 0);
  const sample = bytes.subarray(start, start + SAMPLE_LENGTH);
  const decode = (label: string): string => decodeSample(sample, label);
  const latin1 = Array.from(sample, (byte) => String.fromCharCode(byte)).join('');
  return (
    ENCODING_HINTS.find(([label, sign]) => sign.test(decode(label)))?.[0] ??
    guessDoubleByte(latin1, decode) ??
    (CYRILLIC.test(decode('Windows-1251')) ? 'Windows-1251' : undefined) ??
    MISREAD_LETTERS.find(([, sign]) => sign.test(latin1))?.[0] ??
    'Windows-1252'
  );
}
