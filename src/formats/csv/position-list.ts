import type { Position } from '../../geometry/position.js';
import { positionFrom } from '../input/to-degrees.js';
import { LONGEST_PAIR, parsePair } from './columns.js';

const NUMBER = String.raw`[+-]?\d+(?:\.\d+)?`;
/**
 * Matches a position in brackets, as Google's `toString` or program code writes it: "(59.9, 10.7)", "LatLng(59.9,
 * 10.7)".
 */
const IN_BRACKETS = new RegExp(String.raw`[([]\s*(${NUMBER}(?:\s*,\s*|\s+)${NUMBER})\s*[)\]]`, 'g');
const AROUND_BRACKETS = /new\s|(?:google\.maps\.|L\.)?LatLng|[\s,;()[\]]/gi;
/** Matches a position with an altitude, as KML and WKT write it. The longitude comes first. */
const TRIPLE = new RegExp(`^(${NUMBER})[, ](${NUMBER})[, ](${NUMBER})$`);
/** In degrees. A list of numbers is read as a path only if no vertex is further than this from the previous one. */
const LONGEST_STEP = 5;

/** The positions on one line of text, in the order that was assumed for them. */
export interface PositionList {
  positions: Position[];
  first: 'latitude' | 'longitude';
}

/** Undefined unless every piece is a position. */
function parseEach(pieces: string[], parse: (piece: string) => Position | undefined): Position[] | undefined {
  const positions: Position[] = [];
  for (const piece of pieces) {
    const position = parse(piece.trim());
    if (!position) return undefined;
    positions.push(position);
  }
  return positions;
}

function parseTriple(piece: string): Position | undefined {
  const [lng, lat, altitude] = TRIPLE.exec(piece)?.slice(1).map(Number) ?? [];
  return lng === undefined ? undefined : positionFrom(lng, lat, altitude);
}

/** "59,9" is one number with a decimal comma, and "59°54′" is half a position. */
function parseUnambiguousPair(piece: string, hasDecimalPoints: boolean): Position | undefined {
  if (piece.length > LONGEST_PAIR) return undefined;
  const isUnambiguous = /[°NSEW]/.test(piece)
    ? /[NS].*[EW]|[EW].*[NS]|°.*°/.test(piece)
    : hasDecimalPoints || /,.* .*,|^[^,]+ [^,]+$/.test(piece.trim());
  return isUnambiguous ? parsePair(piece, false) : undefined;
}

function parseBracketed(line: string): Position[] | undefined {
  if (line.replace(IN_BRACKETS, '').replace(AROUND_BRACKETS, '') !== '') return undefined;
  return parseEach(
    Array.from(line.matchAll(IN_BRACKETS), ([, pair]) => pair),
    (pair) => parsePair(pair, false),
  );
}

/** Parses a line that has only positions, with one separator between positions and another between their numbers. */
export function parsePositionList(line: string): PositionList | undefined {
  const bracketed = parseBracketed(line);
  if (bracketed) return { positions: bracketed, first: 'latitude' };
  const text = line.trim().replace(/^[([]+|[)\],;|]$/g, '');
  const hasDecimalPoints = text.includes('.');
  const byWhiteSpace = text.replace(/,\s+/g, ',').split(/\s+/);
  for (const pieces of [byWhiteSpace, text.split(',')]) {
    const triples = pieces.length > 1 && hasDecimalPoints && parseEach(pieces, parseTriple);
    if (triples) return { positions: triples, first: 'longitude' };
  }
  for (const pieces of [text.split(/[;|]/), text.split(hasDecimalPoints ? ',' : ', '), byWhiteSpace]) {
    const positions = parseEach(pieces, (piece) => parseUnambiguousPair(piece, hasDecimalPoints));
    if (positions) return { positions, first: 'latitude' };
  }
  return undefined;
}

/**
 * Parses numbers that all have the same separator. They are taken as pairs only if each pair is near the previous
 * one.
 */
export function parseNumberRun(line: string): PositionList | undefined {
  const texts = line
    .trim()
    .split(/[\s,;|]+/)
    .filter(Boolean);
  const numbers = texts.map(Number);
  const isNear = (value: number, index: number): boolean =>
    index < 2 || Math.abs(value - numbers[index - 2]) <= LONGEST_STEP;
  if (numbers.length % 2 === 1 || !line.includes('.') || !numbers.every(isNear)) return undefined;
  const positions = Array.from({ length: numbers.length / 2 }, (_item, at) => ({
    lat: numbers[2 * at],
    lng: numbers[2 * at + 1],
  }));
  return { positions, first: 'latitude' };
}

export const orderAssumption = ({ first }: Pick<PositionList, 'first'>): string =>
  `There is no header to give the order, so ${first} was taken to come first.`;
