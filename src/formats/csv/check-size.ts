import { checkLimit, countMatches, exceedsLimit } from '../input/limits.js';
import type { Reading } from '../input/reading.js';
import { ID_COLUMN, TYPE_COLUMN } from '../shape-columns.js';
import { readHeading } from './column-names.js';
import { indexesOf } from './columns.js';
import type { TableLayout } from './find-layout.js';

/** This many lines may be a title and a header, which do not count as records. */
const MAX_HEADER_LINES = 60;
const [TAB, LINE_END, SPACE, QUOTE, COMMA, SEMICOLON, BAR] = [9, 10, 32, 34, 44, 59, 124];

/** Throws if a table has too many rows, or a row that is too long. Call it before the table is split into cells. */
export function checkSize(text: string, reading: Reading): void {
  let [rows, separators, isFilled, isQuoted] = [0, 0, false, false];
  for (let index = 0; index <= text.length; index++) {
    const code = index < text.length ? text.charCodeAt(index) : LINE_END;
    if (code === QUOTE) isQuoted = !isQuoted;
    else if (code === COMMA || code === SPACE || code === SEMICOLON || code === TAB || code === BAR)
      separators++;
    else if (code !== LINE_END) isFilled = true;
    else {
      checkLimit('separators', separators);
      if (isFilled && !isQuoted) rows++;
      [separators, isFilled] = [0, false];
    }
  }
  reading.checkAhead('records', rows - MAX_HEADER_LINES);
}

/** Refuses a table with too many cells of properties, before its shapes fill the memory. */
export function checkCellCount(
  text: string,
  { separator, columns, header }: TableLayout,
  reading: Reading,
): void {
  if (!exceedsLimit('cells', text.length / 'a,'.length)) return;
  const escaped = `\\u${separator.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const filledCell = new RegExp(`(?:"[^"]*")+|[^\\s${escaped}][^\\n${escaped}]*`, 'g');
  const isGeometryOrId = (name: string): boolean =>
    [ID_COLUMN, TYPE_COLUMN].includes(name) ||
    ['altitude', 'geometry'].includes(readHeading(name).role ?? '');
  const otherCellsInRow =
    Math.max(indexesOf(columns).length, 1) + (header?.cells.filter(isGeometryOrId).length ?? 0);
  const rows = countMatches(text, /\n/g) + 1;
  reading.checkAhead('cells', countMatches(text, filledCell) - rows * otherCellsInRow);
}
