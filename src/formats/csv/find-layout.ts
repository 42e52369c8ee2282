import { FormatError, quote } from '../format-error.js';
import { unknownFormatError } from '../input/detect-format.js';
import { matchColumn, type ColumnRole } from './column-names.js';
import { hasGeometry, indexesOf, type Columns } from './columns.js';
import { forEachRow, SPACES, WHOLE_LINES, type Row } from './rows.js';

/** How a table is laid out. */
export interface Layout {
  separator: string;
  columns: Columns;
  /** Absent from a bare list of coordinates. */
  header?: Row;
}

/** The layout is judged on the start of the text: this many characters, and this many rows of them. */
const SAMPLE_LENGTH = 100_000;
const SAMPLE_ROWS = 60;
/** Without a header, coordinates are looked for among this many leading columns. */
const MOST_BARE_COLUMNS = 12;
/** Commas come late because they are also decimal marks, and spaces last because they are everywhere. */
const SEPARATORS = ['\t', ';', '|', ',', ', ', SPACES];

function sampleRows(text: string, separator: string): Row[] {
  const rows: Row[] = [];
  forEachRow(text.slice(0, SAMPLE_LENGTH), separator, (row) => rows.push(row));
  return rows.slice(0, SAMPLE_ROWS);
}

/** Returns a function that gives the column that most surely has a role, or -1. */
export function roleFinder(header: Row): (role: ColumnRole) => number {
  const matches = header.cells.map(matchColumn);
  return (role) => {
    const ranks = matches.map((match) => (match?.role === role ? match.rank : Infinity));
    const best = ranks.reduce((least, rank) => Math.min(least, rank), Infinity);
    return best === Infinity ? -1 : ranks.indexOf(best);
  };
}

function columnsNamedBy(header: Row): Columns[] {
  const find = roleFinder(header);
  const candidates: Columns[] = [
    { kind: 'wkt', index: find('wkt') },
    { kind: 'separate', lat: find('lat'), lng: find('lng') },
    { kind: 'pair', index: find('pair'), isLngFirst: false },
    { kind: 'pair', index: find('reversed-pair'), isLngFirst: true },
  ];
  return candidates.filter((columns) => !indexesOf(columns).includes(-1));
}

/** More cells than the header has mean that a separator stands inside a value, and the columns have shifted. */
export function overflowsHeader(row: Row, header: Row | undefined): boolean {
  if (!header) return false;
  return row.cells.findLastIndex(Boolean) >= header.cells.length;
}

/** Keeps the layout with the highest score above 0, and the first of equals. */
function bestOf(scored: [Layout, number][]): Layout | undefined {
  const highest = scored.reduce((most, [, score]) => Math.max(most, score), 0);
  return highest > 0 ? scored.find(([, score]) => score === highest)?.[0] : undefined;
}

function findHeadedLayout(samples: Map<string, Row[]>): Layout | undefined {
  const scored: [Layout, number][] = [];
  for (const [separator, rows] of samples) {
    rows.forEach((header, at) => {
      for (const columns of columnsNamedBy(header)) {
        const fits = (row: Row): boolean => !overflowsHeader(row, header) && hasGeometry(row.cells, columns);
        const fitting = rows.slice(at + 1).filter(fits).length;
        // A plain header stands even over no good row, so that the rows' faults can be named.
        const isPlain = columns.kind === 'separate' ? separator !== SPACES : /^wkt$/i.test(header.cells[0]);
        scored.push([{ separator, columns, header }, fitting + (isPlain ? 0.5 : 0)]);
      }
    });
  }
  return bestOf(scored);
}

/** Row numbers and counts are whole; coordinates beside other columns are told by their fractions. */
const isPrecise = (cell: string): boolean => /\d[.,]\d|°|\d\s*[NSEW]$/.test(cell);

function scoreBareLayout({ separator, columns }: Layout, rows: Row[]): number {
  const isSure = (cells: string[]): boolean =>
    separator === WHOLE_LINES ||
    columns.kind === 'wkt' ||
    cells.length === 2 ||
    indexesOf(columns).every((index) => isPrecise(cells[index] ?? ''));
  return rows.filter(({ cells }) => isSure(cells) && hasGeometry(cells, columns)).length;
}

function findBareLayout(samples: Map<string, Row[]>): Layout | undefined {
  const scored: [Layout, number][] = [];
  for (const [separator, rows] of samples) {
    const width = Math.min(Math.max(...rows.map(({ cells }) => cells.length)), MOST_BARE_COLUMNS);
    for (let index = 0; index < width; index++) {
      const candidates: Columns[] = [{ kind: 'separate', lat: index, lng: index + 1 }];
      if (separator === WHOLE_LINES) candidates.push({ kind: 'pair', index, isLngFirst: false });
      else if (separator !== SPACES)
        candidates.push({ kind: 'wkt', index }, { kind: 'pair', index, isLngFirst: false });
      for (const columns of candidates) {
        scored.push([{ separator, columns }, scoreBareLayout({ separator, columns }, rows)]);
      }
    }
  }
  return bestOf(scored);
}

/** Numbers under headers that name no coordinates may be anything, so they are not guessed at. */
function refuseUnknownHeader({ separator, columns }: Layout, rows: Row[]): void {
  const first = rows.findIndex(({ cells }) => hasGeometry(cells, columns));
  const above = rows[first - 1];
  if (!above || columns.kind === 'wkt' || separator === SPACES) return;
  const split = ({ cells }: Row): string[] => (separator === WHOLE_LINES ? cells[0].split(/[,;\t]/) : cells);
  const names = split(above).filter(Boolean);
  const isHeader = names.length >= 2 && names.every((name) => /\p{L}/u.test(name));
  if (!isHeader || names.length < split(rows[first]).length / 2) return;
  const reason =
    `No coordinate columns are among ${quote(names.join(', '))}. ` +
    'Name them latitude and longitude, or give a WKT column.';
  throw new FormatError('unknown-format', reason, `line ${above.line}`);
}

/** Finds the separator, the header and the geometry columns, by trying each on the first rows. */
export function findLayout(text: string, declaredSeparator: string | undefined): Layout {
  const separators = declaredSeparator ? [declaredSeparator] : SEPARATORS;
  const samples = new Map(separators.map((separator) => [separator, sampleRows(text, separator)]));
  const headed = findHeadedLayout(samples);
  if (headed) return headed;

  const bareSamples = new Map([[WHOLE_LINES, sampleRows(text, WHOLE_LINES)], ...samples]);
  const bare = findBareLayout(bareSamples);
  if (!bare) {
    const start = quote(text.trimStart().split('\n', 1)[0]);
    throw unknownFormatError(`No latitude and longitude columns or coordinates were found in ${start}.`);
  }
  refuseUnknownHeader(bare, bareSamples.get(bare.separator) ?? []);
  return bare;
}
