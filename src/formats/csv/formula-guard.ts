import { parseDecimal } from '../input/decimal.js';

/** What makes a spreadsheet run a cell, after any apostrophes that the text itself begins with. */
const FORMULA_START = /^'*(?:[\t\r]|\s*[=+\-@＝＋－＠])/;

/** Puts an apostrophe before text that a spreadsheet would take for a formula. A plain number needs none. */
export function guardFormula(text: string): string {
  return FORMULA_START.test(text) && Number.isNaN(parseDecimal(text)) ? `'${text}` : text;
}

export function unguardFormula(cell: string): string {
  return cell.startsWith("'") && FORMULA_START.test(cell) ? cell.slice(1) : cell;
}
