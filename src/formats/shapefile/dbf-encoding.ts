import { askedEncoding, ENCODING_ADVICE, isKnownEncoding, isMostlyUtf8 } from '../input/decode-text.js';
import { guessEncoding } from '../input/guess-encoding.js';
import type { Reading } from '../input/reading.js';

const NAMED_CODE_PAGES = new Map([
  ['65001', 'UTF-8'],
  ['932', 'Shift_JIS'],
  ['936', 'GBK'],
  ['949', 'EUC-KR'],
  ['950', 'Big5'],
  ['866', 'IBM866'],
]);

/** By the "language driver" byte of a .dbf. Those that are written whatever the language is are left out. */
const DRIVER_CODE_PAGES = new Map([
  [0x13, '932'],
  [0x7b, '932'],
  [0x4d, '936'],
  [0x7a, '936'],
  [0x4e, '949'],
  [0x79, '949'],
  [0x4f, '950'],
  [0x78, '950'],
  [0x26, '866'],
  [0x65, '866'],
  [0x7c, '874'],
  [0x7d, '1255'],
  [0x7e, '1256'],
  [0xc8, '1250'],
  [0xc9, '1251'],
  [0xca, '1254'],
  [0xcb, '1253'],
  [0xcc, '1257'],
]);

/** A .cpg holds a name, or a code page such as "1251", "ANSI 1251" or "88591". */
function labelOf(codePage: string): string {
  const number = /^(?:ANSI|OEM|CP)?\s*(\d+)$/i.exec(codePage)?.[1];
  if (!number) return codePage;
  if (number.startsWith('8859')) return `ISO-8859-${number.slice(4)}`;
  return NAMED_CODE_PAGES.get(number) ?? `Windows-${number}`;
}

/** The encoding of a .dbf's rows: the option's, the .cpg's, the one that the table states, or a guess. */
export function findDbfEncoding(
  { rows, driver, cpg = '' }: { rows: Uint8Array; driver: number; cpg: string | undefined },
  reading: Reading,
  place: string,
): string {
  const stated = askedEncoding(reading) ?? labelOf(cpg.trim());
  if (isKnownEncoding(stated)) return stated;
  const byDriver = DRIVER_CODE_PAGES.get(driver);
  if (rows.every((byte) => byte < 0x80)) return labelOf(byDriver ?? '65001');
  if (isMostlyUtf8(rows)) return 'UTF-8';
  if (byDriver) return labelOf(byDriver);
  const guess = guessEncoding(rows);
  reading.warn(
    'assumed',
    `No .cpg gives a known encoding, so the text was read as ${guess}. ${ENCODING_ADVICE}`,
    place,
  );
  return guess;
}
