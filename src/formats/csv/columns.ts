import { parseLatLng } from '../../geometry/parse-lat-lng.js';
import type { Position } from '../../geometry/position.js';
import { parseTypedDecimal } from '../input/decimal.js';
import { decimalText } from '../output/decimal-text.js';
import { hemisphereIn } from './hemispheres.js';

/** The columns that give a latitude, or a longitude. */
export interface Axis {
  degrees: number;
  minutes?: number;
  seconds?: number;
  hemisphere?: number;
  /** 'S' or 'W', when the header says that positive numbers are south or west. */
  headerLetter?: string;
  /** What an O means in the column of hemispheres. */
  letterO?: 'E' | 'W';
}

/** Which cells of a row hold its position. */
export type Columns = (
  { kind: 'pair'; index: number; isLngFirst: boolean } | { kind: 'separate'; lat: Axis; lng: Axis }
) & {
  /** The warning to give, if choosing these columns needed a guess. */
  assumption?: string;
};

/** Adds assumptions to the columns. All are kept, because each may affect the sign of a coordinate. */
export function withAssumptions(columns: Columns, ...further: (string | undefined)[]): Columns {
  return { ...columns, assumption: [columns.assumption, ...further].filter(Boolean).join(' ') };
}

/**
 * Matches two plain numbers. `parseLatLng` is not used for them, because it does not say why a position is out of
 * range.
 */
const DECIMAL_PAIRS = [
  /^([+-]?\d+(?:\.\d+)?)(?: ?[,;] ?| )([+-]?\d+(?:\.\d+)?)$/,
  /^([+-]?\d+,\d+)(?: ?; ?|,? )([+-]?\d+,\d+)$/,
];

/** A position with an altitude, as GeoJSON spells it. */
const BRACKETED_TRIPLE = /^[([] ?([+-]?\d+(?:\.\d+)?, ?[+-]?\d+(?:\.\d+)?), ?([+-]?\d+(?:\.\d+)?) ?[)\]]$/;

/** In characters. No position is this long, and the limit keeps the patterns fast. */
export const LONGEST_PAIR = 200;

export const hasHemisphere = (text: string): boolean => /[NS]/i.test(text);

/** People write '59.9, '59.9' or ="59.9" to make a spreadsheet keep a number as text. */
const unquote = (cell = ''): string =>
  /^['=]/.test(cell) ? cell.replace(/^'(.*?)'?$|^="(.*)"$/, '$1$2') : cell;

export function parsePair(cell: string, isLngFirst: boolean): Position | undefined {
  if (cell.length > LONGEST_PAIR) return undefined;
  const [, pair, altitude] = BRACKETED_TRIPLE.exec(cell) ?? [];
  // "(59,9, 10)" may be two numbers with a decimal comma, so a triple needs a decimal point.
  const flat = pair?.includes('.') && parsePair(pair, isLngFirst);
  if (flat) return { ...flat, altitude: Number(altitude) };
  const text = unquote(cell)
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

/** Joins degrees, minutes and seconds into decimal degrees. Empty if one is invalid. Only the seconds may be blank. */
function joinDegreesMinutesSeconds(texts: string[]): string {
  const [degrees, minutes, seconds] = texts.map((text) => parseTypedDecimal(text.replace(/[°'′"″]$/, '')));
  const size = Math.abs(degrees) + minutes / 60 + (texts[2] ? seconds : 0) / 3600;
  if (Number.isNaN(size) || [minutes, seconds].some((part) => part < 0 || part > 60)) return '';
  return decimalText(degrees < 0 || Object.is(degrees, -0) ? -size : size);
}

/** An axis's cells as one text, such as "59.9 N". */
function angleText(cells: string[], axis: Axis): string {
  const { degrees, minutes, seconds, hemisphere, headerLetter, letterO } = axis;
  const cellAt = (index: number | undefined): string => (index === undefined ? '' : unquote(cells[index]));
  const text =
    minutes === undefined
      ? cellAt(degrees)
      : joinDegreesMinutesSeconds([degrees, minutes, seconds].map(cellAt));
  if (!text) return text;
  const named = cellAt(hemisphere);
  const letter = named ? (hemisphereIn(named, letterO) ?? named) : headerLetter;
  if (!letter || /^[NSEW]|[NSEW]$/i.test(text)) return text;
  const number = parseTypedDecimal(text);
  return `${Number.isNaN(number) ? text : decimalText(number)} ${letter}`;
}

function parseSeparate(latText: string, lngText: string): Position | undefined {
  const [lat, lng] = [parseTypedDecimal(latText), parseTypedDecimal(lngText)];
  if (!Number.isNaN(lat) && !Number.isNaN(lng)) return { lat, lng };
  if (!latText || !lngText) return undefined;
  const halves = [latText, lngText].map((half) => half.replace(',', '.'));
  const position = parseLatLng(halves.join(';'));
  if (position) return position;
  // Return the position although it is out of range, so that the error says "swapped" and not "unreadable".
  const swapped = parseLatLng(halves.reverse().join(';'));
  return swapped ? { lat: swapped.lng, lng: swapped.lat } : undefined;
}

/** A row's position, which may still be out of range. Undefined when the cells hold no coordinates. */
export function positionIn(cells: string[], columns: Columns | undefined): Position | undefined {
  if (!columns) return undefined;
  if (columns.kind === 'pair') return parsePair(cells[columns.index] ?? '', columns.isLngFirst);
  return parseSeparate(angleText(cells, columns.lat), angleText(cells, columns.lng));
}

export function indexesOf(columns: Columns | undefined): number[] {
  if (columns?.kind !== 'separate') return columns ? [columns.index] : [];
  return [columns.lat, columns.lng]
    .flatMap(({ degrees, minutes, seconds, hemisphere }) => [degrees, minutes, seconds, hemisphere])
    .filter((index) => index !== undefined);
}
