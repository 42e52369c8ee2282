import { toCoordinates, toPositions, type Coordinates, type PathInput } from './path.js';
import type { Position } from './position.js';

export interface PolylineOptions {
  /** Decimal places, 0 to 7. Google uses 5, the default; OSRM and Valhalla also use 6. */
  precision?: number;
}

// A character is 63 plus five bits of a number, low bits first, plus 32 when more follow.
const FIRST_CODE = 63;
const MORE = 32;
const LONGEST_NUMBER = 7;

export function precisionFactor({ precision = 5 }: PolylineOptions = {}): number {
  if (Number.isInteger(precision) && precision >= 0 && precision <= 7) return 10 ** precision;
  throw new RangeError(`Precision is ${precision}: give a whole number from 0 to 7.`);
}

/** Halves go away from zero, as in Google's own encoders. */
export const roundHalfAway = (value: number): number => Math.trunc(value < 0 ? value - 0.5 : value + 0.5);

/** Folds the sign into the lowest bit. At precision 7 this takes 33 bits, too many for `<<`. */
export const foldSign = (value: number): number => (value < 0 ? -2 * value - 1 : 2 * value);

export const unfoldSign = (value: number): number => (value & 1 ? (value + 1) / -2 : value / 2);

/** Writes a whole number below 2^35 and returns the place after it. */
export function writeNumber(bytes: Uint8Array, at: number, value: number): number {
  let bits = value & 31;
  for (let rest = (value / 32) | 0; rest > 0; rest >>= 5) {
    bytes[at++] = FIRST_CODE + MORE + bits;
    bits = rest & 31;
  }
  bytes[at] = FIRST_CODE + bits;
  return at + 1;
}

function refuse(problem: string, position: number): never {
  throw Object.assign(new SyntaxError(`Encoded polyline ${problem} at position ${position}.`), { position });
}

/** Steps through the numbers in a text. Positions count from the start of the text, white space included. */
export class NumberReader {
  readonly text: string;
  position: number;

  constructor(text: string) {
    if (typeof text !== 'string') throw new TypeError('An encoded polyline must be a string.');
    this.text = text.trimEnd();
    this.position = this.text.length - this.text.trimStart().length;
  }

  read(): number {
    const { text } = this;
    let at = this.position;
    let value = 0;
    for (let scale = 1; scale < 2 ** 35; scale *= 32) {
      if (at >= text.length) refuse('is cut short', at);
      const chunk = text.charCodeAt(at) - FIRST_CODE;
      if (chunk < 0 || chunk > 63) refuse(`has the bad character ${JSON.stringify(text[at])}`, at);
      at++;
      value += (chunk & 31) * scale;
      if (chunk < MORE) {
        this.position = at;
        return value;
      }
    }
    return refuse('has a number out of range', this.position);
  }
}

export function encodePath(path: PathInput, options?: PolylineOptions): string {
  const factor = precisionFactor(options);
  const { coordinates, stride, length } = toCoordinates(path);
  const bytes = new Uint8Array(length * 2 * LONGEST_NUMBER);
  let size = 0;
  let previousLat = 0;
  let previousLng = 0;
  for (let index = 0; index < length; index++) {
    const lat = roundHalfAway(coordinates[index * stride] * factor);
    const lng = roundHalfAway(coordinates[index * stride + 1] * factor);
    if (!(Math.abs(lat) <= 90 * factor && Math.abs(lng) <= 180 * factor)) {
      throw new RangeError(`Vertex ${index} is out of range: ${lat / factor}, ${lng / factor}.`);
    }
    size = writeNumber(bytes, size, foldSign(lat - previousLat));
    size = writeNumber(bytes, size, foldSign(lng - previousLng));
    previousLat = lat;
    previousLng = lng;
  }
  return new TextDecoder().decode(bytes.subarray(0, size));
}

/** The result is a view of a longer buffer, since only the decoding tells how many numbers there are. */
export function decodeCoordinates(text: string, options?: PolylineOptions): Coordinates {
  const factor = precisionFactor(options);
  const reader = new NumberReader(text);
  const coordinates = new Float64Array(text.length);
  let size = 0;
  let lat = 0;
  let lng = 0;
  while (reader.position < reader.text.length) {
    const latPosition = reader.position;
    lat += unfoldSign(reader.read());
    if (Math.abs(lat) > 90 * factor) refuse(`has latitude ${lat / factor}, out of range,`, latPosition);
    const lngPosition = reader.position;
    lng += unfoldSign(reader.read());
    if (Math.abs(lng) > 180 * factor) refuse(`has longitude ${lng / factor}, out of range,`, lngPosition);
    coordinates[size++] = lat / factor;
    coordinates[size++] = lng / factor;
  }
  return { coordinates: coordinates.subarray(0, size), stride: 2, length: size / 2 };
}

/** Damaged text throws a `SyntaxError` whose `position` is the index of the character at fault. */
export function decodePath(text: string, options?: PolylineOptions): Position[] {
  return toPositions(decodeCoordinates(text, options));
}
