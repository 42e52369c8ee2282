import type { Position } from '../../geometry/position.js';
import { FormatError, quote } from '../format-error.js';
import { addFeature } from '../input/add-feature.js';
import { parseTypedDecimal } from '../input/decimal.js';
import { PropertyList } from '../input/property-list.js';
import type { Reading } from '../input/reading.js';
import { toDegrees, type Source } from '../input/to-degrees.js';
import { setProperty, type JsonObject } from '../json-value.js';
import { takeShapeColumns } from '../shape-columns.js';
import type { Figure } from '../types.js';
import { WktParser } from '../wkt/wkt-parser.js';
import { hasHemisphere, indexesOf, positionIn } from './columns.js';
import { findLayout, overflowsHeader, roleFinder, type Layout } from './find-layout.js';
import { unguardFormula } from './formula-guard.js';
import { forEachRow, type Row } from './rows.js';

/** Excel reads this first line as the separator, and some programs write it for that reason. */
const SEPARATOR_LINE = /^"?sep=([^"\n])"?[,;\t]*$/i;

/** A list pasted as one line, "(1, 2), (3, 4)" or "1.5,2.5 3.5,4.5", gets a line for each position. */
function unfoldList(text: string): string {
  if (/^\s*\(/.test(text)) return text.replace(/\)[ ,]*(?=\(|$)/g, ')\n');
  const isOneLine = /^\s*-?\d+\.\d+, ?-?\d+\.\d+[ ;|]+-?\d+\.\d+,[^\n]*\n*$/.test(text);
  return isOneLine ? text.replace(/(\d)[ ;|]+/g, '$1\n') : text;
}

function propertyNames({ header }: Layout, reading: Reading): string[] {
  if (!header) return [];
  const nameColumn = roleFinder(header)('name');
  const names = new PropertyList();
  return header.cells.map((cell, index) => {
    const name = index === nameColumn ? 'name' : unguardFormula(cell) || `column_${index + 1}`;
    const key = names.add(name, index);
    if (key !== name) {
      reading.warn(
        'repaired',
        `A repeated column ${quote(name)} was named ${quote(key)}.`,
        `line ${header.line}`,
      );
    }
    return key;
  });
}

/** Turns the rows of one table into shapes. */
class TableReader {
  readonly #layout: Layout;
  readonly #reading: Reading;
  readonly #names: string[];
  readonly #geometryColumns: number[];
  readonly #altitudeColumn: number;
  readonly #path: Position[] = [];
  #pathPlace?: string;
  #hasReadRow = false;
  #firstFault?: { reason: string; place: string };

  constructor(layout: Layout, reading: Reading) {
    const { header, columns } = layout;
    this.#layout = layout;
    this.#reading = reading;
    this.#names = propertyNames(layout, reading);
    this.#geometryColumns = indexesOf(columns);
    this.#altitudeColumn = header && columns.kind !== 'wkt' ? roleFinder(header)('altitude') : -1;
  }

  read(row: Row): void {
    const { header, columns } = this.#layout;
    const source = { reading: this.#reading, place: `line ${row.line}` };
    if (row.hasBrokenQuotes)
      throw new FormatError('malformed', 'A quotation mark is not closed.', source.place);
    if (header && row.line <= header.line) {
      if (row.line === header.line) return;
      const message = `${quote(row.cells.filter(Boolean).join(' '))} stands above the header, and was left out.`;
      this.#reading.warn('skipped', message, source.place);
    } else if (overflowsHeader(row, header)) {
      this.#skip('The row has more cells than the header: quote values that hold the separator.', source);
    } else if (columns.kind === 'wkt') {
      this.#readWkt(row, row.cells[columns.index] ?? '', source);
    } else {
      const position = positionIn(row.cells, columns);
      if (position) this.#readPosition(row, position, source);
      else this.#skip(`The row has ${quote(this.#geometryText(row))} where coordinates belong.`, source);
    }
  }

  finish(): void {
    if (this.#firstFault && !this.#hasReadRow) {
      const { reason, place } = this.#firstFault;
      throw new FormatError('invalid-coordinates', `No row can be read. ${reason}`, place);
    }
    if (this.#pathPlace === undefined) return;
    if (this.#path.length === 1)
      this.#reading.warn('suspect', 'A line has only one vertex.', this.#pathPlace);
    this.#reading.add({ kind: 'polyline', path: this.#path }, this.#pathPlace);
  }

  #geometryText({ cells }: Row): string {
    return this.#geometryColumns
      .map((index) => cells[index])
      .filter(Boolean)
      .join(', ');
  }

  #skip(reason: string, { place }: Source): void {
    this.#firstFault ??= { reason, place };
    this.#reading.warn('skipped', `${reason} It was left out.`, place);
  }

  #readWkt(row: Row, cell: string, rowSource: Source): void {
    if (!/^[a-z]+\s*[\s(=]/i.test(cell))
      return this.#skip(`The row has ${quote(cell)} where WKT belongs.`, rowSource);
    const parser = new WktParser(cell, rowSource, true);
    const [figures, source] = parser.readGeometry(rowSource.place);
    if (parser.seekGeometry() !== undefined) {
      throw new FormatError('malformed', 'More text follows the geometry in a WKT cell.', source.place);
    }
    this.#add(figures, row.cells, source);
  }

  #readPosition(row: Row, position: Position, source: Source): void {
    const { cells } = row;
    this.#reading.countVertices(1, source.place);
    if (
      !this.#layout.header &&
      !this.#reading.options.swapLatLng &&
      !hasHemisphere(this.#geometryText(row))
    ) {
      this.#reading.warnOnce(
        'assumed',
        'There is no header, so latitude was taken to come first.',
        source.place,
      );
    }
    const altitude = this.#altitudeColumn < 0 ? NaN : parseTypedDecimal(cells[this.#altitudeColumn] ?? '');
    if (!Number.isNaN(altitude)) {
      position.altitude = altitude;
      cells[this.#altitudeColumn] = '';
    }
    this.#add([{ kind: 'point', position }], cells, source);
  }

  #add(figures: Figure[], cells: string[], source: Source): void {
    this.#hasReadRow = true;
    const properties: JsonObject = {};
    cells.forEach((cell, index) => {
      if (!cell || this.#geometryColumns.includes(index)) return;
      setProperty(properties, this.#names[index] ?? `column_${index + 1}`, unguardFormula(cell));
    });
    const [figure] = figures;
    if (this.#reading.options.rows !== 'path' || figures.length !== 1 || figure.kind !== 'point') {
      return addFeature(figures, { ...takeShapeColumns(properties), properties }, source);
    }
    this.#pathPlace ??= source.place;
    this.#path.push(toDegrees(figure.position, source));
    if (Object.keys(properties).length > 0) {
      this.#reading.warnOnce(
        'skipped',
        'The other columns of the rows in a path were left out.',
        source.place,
      );
    }
  }
}

export function readCsv(input: string, reading: Reading): void {
  const lines = unfoldList(input.replace(/\r\n?/g, '\n'));
  const [firstLine] = lines.split('\n', 1);
  const declaredSeparator = SEPARATOR_LINE.exec(firstLine)?.[1];
  const text = declaredSeparator ? lines.slice(firstLine.length) : lines;
  const layout = findLayout(text, declaredSeparator);
  const table = new TableReader(layout, reading);
  forEachRow(text, layout.separator, (row) => {
    table.read(row);
    reading.reportProgress(row.end / text.length);
  });
  table.finish();
}
