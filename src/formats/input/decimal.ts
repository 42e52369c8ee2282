const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

/** Returns NaN unless the text is a finite decimal number. `Number` alone would read '' as 0 and '0x10' as 16. */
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
