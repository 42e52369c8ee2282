import {
  askedEncoding,
  ENCODING_ADVICE,
  isKnownEncoding,
  isMostlyUtf8,
  lenientDecoder,
} from '../input/decode-text.js';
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

/** Code pages by the "language driver" byte of a .dbf. Values that programs write for any language are not listed. */
const DRIVER_CODE_PAGES = new Map([
  [0x13, '932'],
  [0x7b, '932'],
  [0x4d, '936'],
  [0x7a, '936'],
  [0x4e, '949'],
  [0x79, '949'],
  [0x4f, '950'],
  [0x78, '950'],
  [0x1f, '852'],
  [0x64, '852'],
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

/** The characters of bytes 0x80 to 0xFF in the code pages of DOS, which `TextDecoder` does not have. */
const DOS_CODE_PAGES = new Map([
  [
    'DOS 437',
    'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐' +
      '└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\xa0',
  ],
  [
    'DOS 850',
    'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐' +
      '└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\xad±‗¾¶§÷¸°¨·¹³²■\xa0',
  ],
  [
    'DOS 852',
    'ÇüéâäůćçłëŐőîŹÄĆÉĹĺôöĽľŚśÖÜŤťŁ×čáíóúĄąŽžĘę¬źČş«»░▒▓│┤ÁÂĚŞ╣║╗╝Żż┐' +
      '└┴┬├─┼Ăă╚╔╩╦╠═╬¤đĐĎËďŇÍÎě┘┌█▄ŢŮ▀ÓßÔŃńňŠšŔÚŕŰýÝţ´\xad˝˛ˇ˘§÷¸°¨˙űŘř■\xa0',
  ],
]);

/** A .cpg holds a name, or a code page such as "1251", "ANSI 1251", "88591" or "8859-2". */
function labelOf(codePage: string): string {
  const isoPart = /^(?:ISO)?[\s_-]*(?:8859|2859)[\s_-]*(\d+)$/i.exec(codePage)?.[1];
  if (isoPart) return `ISO-8859-${isoPart}`;
  const number = /^(?:ANSI|OEM|CP|IBM|DOS|Windows)?[\s_-]*(\d+)$/i.exec(codePage)?.[1];
  if (!number) return codePage;
  return DOS_CODE_PAGES.has(`DOS ${number}`)
    ? `DOS ${number}`
    : (NAMED_CODE_PAGES.get(number) ?? `Windows-${number}`);
}

interface TableText {
  rows: Uint8Array;
  driver: number;
  cpg: string;
}

function findEncoding({ rows, driver, cpg }: TableText, reading: Reading, place: string): string {
  const stated = askedEncoding(reading) ?? labelOf(cpg);
  if (isKnownEncoding(stated) || DOS_CODE_PAGES.has(stated)) return stated;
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

/**
 * Finds the decoder for a .dbf. It tries the `encoding` option, the .cpg file and the table's header, and then
 * guesses.
 */
export function findDbfDecoder(
  table: TableText,
  reading: Reading,
  place: string,
): (bytes: Uint8Array) => string {
  const encoding = findEncoding(table, reading, place);
  const upperHalf = DOS_CODE_PAGES.get(encoding);
  if (!upperHalf) return lenientDecoder(encoding);
  return (bytes) => Array.from(bytes, (byte) => upperHalf[byte - 0x80] ?? String.fromCharCode(byte)).join('');
}
