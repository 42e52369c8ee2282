/** Bytes. Enough for a header and many rows. */
const SAMPLE_LENGTH = 65_536;

/** What shows that a code page is the right one: a word for latitude or coordinates, or the look of its script. */
const SIGNS: [string, RegExp][] = [
  ['Shift_JIS', /緯度|座標|[ぁ-ヿ]{2}/],
  ['EUC-JP', /緯度|座標/],
  ['GBK', /纬度|坐标/],
  ['Big5', /緯度|座標/],
  ['EUC-KR', /위도|좌표/],
  ['Windows-1250', /szerokość|šířka/i],
  ['Windows-1253', /πλάτος/i],
  ['Windows-1251', /[а-яё]{4}/i],
];

function shows(sample: Uint8Array, label: string, sign: RegExp): boolean {
  try {
    // As a stream, since the sample may end within a letter.
    return sign.test(new TextDecoder(label, { fatal: true }).decode(sample, { stream: true }));
  } catch {
    return false;
  }
}

/** The likeliest code page of text that is not UTF-8. */
export function guessEncoding(bytes: Uint8Array): string {
  const start = Math.max(bytes.findIndex((byte) => byte > 0x7f) - 20, 0);
  const sample = bytes.subarray(start, start + SAMPLE_LENGTH);
  return SIGNS.find(([label, sign]) => shows(sample, label, sign))?.[0] ?? 'Windows-1252';
}
