import { parseLatLng } from '../../geometry/parse-lat-lng.js';
import type { Position } from '../../geometry/position.js';
import { parseTypedDecimal } from '../input/decimal.js';
import { looksLikeWkt } from '../input/detect-format.js';

/** Which cells of a row hold its geometry. */
export type Columns =
  | { kind: 'wkt'; index: number }
  | { kind: 'pair'; index: number; isLngFirst: boolean }
  | { kind: 'separate'; lat: number; lng: number };

/** Two plain numbers. `parseLatLng` would only refuse ones out of range; here the cause is to be named. */
const DECIMAL_PAIRS = [
  /^([+-]?\d+(?:\.\d+)?)(?: ?[,;] ?| )([+-]?\d+(?:\.\d+)?)$/,
  /^([+-]?\d+,\d+)(?: ?; ?|,? )([+-]?\d+,\d+)$/,
];

export const hasHemisphere = (text: string): boolean => /[NS]/i.test(text);

function parsePair(cell: string, isLngFirst: boolean): Position | undefined {
  const text = cell
    .replace(/\s+/g, ' ')
    .replace(/ ?[,;]$/, '')
    .replace(/^[([] ?(.*?) ?[)\]]$/, '$1');
  const numbers = DECIMAL_PAIRS[0].exec(text) ?? DECIMAL_PAIRS[1].exec(text);
  const position = numbers
    ? { lat: parseTypedDecimal(numbers[1]), lng: parseTypedDecimal(numbers[2]) }
    : parseLatLng(text);
  if (!position) return undefined;
  return isLngFirst && !hasHemisphere(text) ? { lat: position.lng, lng: position.lat } : position;
}

function parseSeparate(latText = '', lngText = ''): Position | undefined {
  const [lat, lng] = [parseTypedDecimal(latText), parseTypedDecimal(lngText)];
  if (!Number.isNaN(lat) && !Number.isNaN(lng)) return { lat, lng };
  if (!latText || !lngText) return undefined;
  const halves = [latText, lngText].map((half) => half.replace(',', '.'));
  const position = parseLatLng(halves.join(';'));
  if (position) return position;
  // Out of range as it stands, so that the row is reported as swapped rather than as unreadable.
  const swapped = parseLatLng(halves.reverse().join(';'));
  return swapped ? { lat: swapped.lng, lng: swapped.lat } : undefined;
}

/** A row's position, which may still be out of range. Undefined when the cells hold no coordinates. */
export function positionIn(
  cells: string[],
  columns: Exclude<Columns, { kind: 'wkt' }>,
): Position | undefined {
  if (columns.kind === 'pair') return parsePair(cells[columns.index] ?? '', columns.isLngFirst);
  return parseSeparate(cells[columns.lat], cells[columns.lng]);
}

export function hasGeometry(cells: string[], columns: Columns): boolean {
  return columns.kind === 'wkt' ? looksLikeWkt(cells[columns.index] ?? '') : !!positionIn(cells, columns);
}

export const indexesOf = (columns: Columns): number[] =>
  columns.kind === 'separate' ? [columns.lat, columns.lng] : [columns.index];
