const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

/** NaN for anything but a finite decimal number. `Number` alone would take '' for 0 and '0x10' for 16. */
export function parseDecimal(text: string): number {
  const value = DECIMAL.test(text) ? Number(text) : NaN;
  return Number.isFinite(value) ? value : NaN;
}

/** Also takes white space around the number, a decimal comma, a typographic minus and full-width digits. */
export function parseTypedDecimal(text: string): number {
  const value = parseDecimal(text);
  if (!Number.isNaN(value)) return value;
  const narrow = text.replace(/[＋-９]/g, (character) => character.normalize('NFKC'));
  return parseDecimal(narrow.trim().replace(',', '.').replace(/^[−–]/, '-'));
}
