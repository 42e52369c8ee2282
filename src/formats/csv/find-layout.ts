import { FormatError, quote } from '../format-error.js';
import { unknownFormatError, WKT_AMONG_TEXT } from '../input/detect-format.js';
import { geometryIn } from './cell-geometry.js';
import { readHeading } from './column-names.js';
import { indexesOf, positionIn, type Columns } from './columns.js';
import { mayBeEncoded } from './encoded-cell.js';
import { findColumns } from './find-columns.js';
import { forEachRow, SPACES, WHOLE_LINES, type Row } from './rows.js';

/** How a table is laid out. */
export interface TableLayout {
  separator: string;
  /** Absent when the rows have no position columns, only cells that hold a whole geometry. */
  columns?: Columns;
  /** A plain list of coordinates has no header. */
  header?: Row;
}

type Scored = [TableLayout, number];

/** The layout is detected from the start of the text: at most this many characters and rows. */
const SAMPLE_LENGTH = 100_000;
const SAMPLE_ROWS = 60;
/** Without a header, coordinates are looked for among this many leading columns. */
const MAX_BARE_COLUMNS = 12;
/** In order of preference. Commas are also decimal marks, and spaces appear in most text. */
const SEPARATORS = ['\t', ';', '|', ',', SPACES];

/** Tabs that always follow another separator are only padding. */
function likelySeparators(text: string): string[] {
  const sample = text.slice(0, SAMPLE_LENGTH);
  const isPadding = [';', '|', ','].some((mark) => !new RegExp(`[^${mark}\\s] *\\t`).test(sample));
  return isPadding ? SEPARATORS.slice(1) : SEPARATORS;
}

function sampleRows(text: string, separator: string): Row[] {
  const rows: Row[] = [];
  forEachRow(text.slice(0, SAMPLE_LENGTH), separator, (row) => rows.push(row));
  return rows.slice(0, SAMPLE_ROWS);
}

/** If a row has more cells than the header, one of its values contains the separator, and its columns have shifted. */
export function overflowsHeader(row: Row, header: Row | undefined): boolean {
  if (!header) return false;
  return row.cells.findLastIndex(Boolean) >= header.cells.length;
}

/** The first layout with the highest score. Undefined if no score is above 0. */
function bestOf(scored: Scored[]): TableLayout | undefined {
  const highest = scored.reduce((most, [, score]) => Math.max(most, score), 0);
  return highest > 0 ? scored.find(([, score]) => score === highest)?.[0] : undefined;
}

const countFilled = ({ cells }: Row): number => cells.filter(Boolean).length;
const hasGeometryCell = ({ cells }: Row): boolean => cells.some(geometryIn);

/** The score is the number of rows that can be read. A small bonus for more columns decides a tie. */
function score(layout: TableLayout, rows: Row[]): number {
  const { separator, header, columns } = layout;
  const encodedAt = header?.cells.findIndex((cell) => readHeading(cell).role === 'encoded') ?? -1;
  const fits = (row: Row): boolean =>
    !overflowsHeader(row, header) &&
    (positionIn(row.cells, columns) !== undefined ||
      hasGeometryCell(row) ||
      mayBeEncoded(row.cells[encodedAt]));
  const fitting = rows.filter(fits).length;
  const width = separator === SPACES ? 1 : countFilled(header ?? rows[0]);
  return fitting && fitting + 0.4 * (1 - 1 / width);
}

/** Each row that names the columns of a position, or a geometry column, may be the header. */
function scoreNamedLayouts(separator: string, rows: Row[], isSwapped: boolean): Scored[] {
  return rows.flatMap((header, at): Scored[] => {
    if (hasGeometryCell(header)) return [];
    const headings = header.cells.map(readHeading);
    const below = rows.slice(at + 1);
    const columns = findColumns(
      { names: header.cells, headings, rows: below.map(({ cells }) => cells) },
      isSwapped,
    );
    if (!columns && !headings.some(({ role }) => role === 'geometry' || role === 'encoded')) return [];
    const layout = { separator, columns, header };
    // A clear header is accepted even if no row is valid, so that the errors in the rows can be reported.
    const isClearHeader =
      columns?.kind === 'separate' ? separator !== SPACES : /^wkt$/i.test(header.cells[0]);
    return [[layout, score(layout, below) + (isClearHeader ? 0.5 : 0)]];
  });
}

/** If cells hold geometries, the header is the row above them with the most filled cells, whatever its names are. */
function scoreUnnamedLayout(separator: string, rows: Row[]): Scored[] {
  const first = separator === SPACES ? -1 : rows.findIndex(hasGeometryCell);
  if (first < 0) return [];
  const index = rows[first].cells.findIndex(geometryIn);
  const above = rows.slice(0, first).filter(({ cells }) => cells[index]);
  const [header] = above.sort((a, b) => countFilled(b) - countFilled(a));
  const layout = { separator, header };
  return [[layout, score(layout, rows.slice(first))]];
}

/** Row numbers and counts are whole numbers, so coordinates are recognised by their decimals. */
const looksLikeCoordinate = (cell: string): boolean => /\d[.,]\d|°|\d\s*[NSEW]$/.test(cell);

function scoreBareLayouts(separator: string, rows: Row[]): Scored[] {
  const width = Math.min(Math.max(0, ...rows.map(({ cells }) => cells.length)), MAX_BARE_COLUMNS);
  const candidates = Array.from({ length: width }, (_item, index): Columns[] => [
    { kind: 'separate', lat: { degrees: index }, lng: { degrees: index + 1 } },
    ...(separator === SPACES ? [] : [{ kind: 'pair', index, isLngFirst: false } as const]),
  ]);
  return candidates.flat().map((columns) => {
    const isUnambiguous = (cells: string[]): boolean =>
      separator === WHOLE_LINES ||
      cells.length === 2 ||
      indexesOf(columns).every((index) => looksLikeCoordinate(cells[index] ?? ''));
    return [
      { separator, columns },
      rows.filter(({ cells }) => isUnambiguous(cells) && positionIn(cells, columns)).length,
    ];
  });
}

/** Throws if the header names no coordinates, because the numbers under it could mean anything. */
function refuseUnknownHeader({ separator, columns }: TableLayout, rows: Row[]): void {
  const first = rows.findIndex(({ cells }) => positionIn(cells, columns));
  const above = rows[first - 1];
  if (!above || separator === SPACES) return;
  const split = ({ cells }: Row): string[] => (separator === WHOLE_LINES ? cells[0].split(/[,;\t]/) : cells);
  const names = split(above).filter(Boolean);
  const isHeader = names.length >= 2 && names.every((name) => /[^\d\s.,+-]/.test(name));
  if (!isHeader || names.length < split(rows[first]).length / 2) return;
  const reason =
    `No coordinate columns are among ${quote(names.join(', '))}. ` +
    'Name them latitude and longitude, or give a WKT column.';
  throw new FormatError('unknown-format', reason, `line ${above.line}`);
}

/** Finds the separator, the header and the position's columns, by trying each on the first rows. */
export function findLayout(
  text: string,
  declaredSeparator: string | undefined,
  isSwapped: boolean,
): TableLayout {
  const separators = declaredSeparator ? [declaredSeparator] : likelySeparators(text);
  const samples = separators.map((separator) => [separator, sampleRows(text, separator)] as const);
  const layoutWithHeader = bestOf([
    ...samples.flatMap(([separator, rows]) => scoreNamedLayouts(separator, rows, isSwapped)),
    ...samples.flatMap(([separator, rows]) => scoreUnnamedLayout(separator, rows)),
  ]);
  if (layoutWithHeader) return layoutWithHeader;

  // The commas in WKT would split it into cells that look like swapped positions.
  if (WKT_AMONG_TEXT.test(text.slice(0, SAMPLE_LENGTH))) {
    throw new FormatError(
      'unknown-format',
      'There is WKT within other text. To read it alone, give the format "wkt".',
    );
  }
  const bareSamples = new Map([[WHOLE_LINES, sampleRows(text, WHOLE_LINES)], ...samples]);
  const bare = bestOf([...bareSamples].flatMap(([separator, rows]) => scoreBareLayouts(separator, rows)));
  if (!bare) {
    const start = quote(text.trimStart().split('\n', 1)[0]);
    throw unknownFormatError(`No latitude and longitude columns or coordinates were found in ${start}.`);
  }
  refuseUnknownHeader(bare, bareSamples.get(bare.separator) ?? []);
  return bare;
}
