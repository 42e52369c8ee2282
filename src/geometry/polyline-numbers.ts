import {
  foldSign,
  precisionFactor,
  readNumber,
  refuse,
  roundHalfAway,
  trimmedRange,
  unfoldSign,
  writeNumber,
  type PolylineOptions,
} from './polyline-codec.js';

/** One whole number, as zoom levels are written. */
export function encodeUnsignedNumber(value: number): string {
  if (!Number.isInteger(value) || value < 0 || value >= 2 ** 35) {
    throw new RangeError(`Cannot encode ${value}: give a whole number from 0 to 2^35 - 1.`);
  }
  const bytes = new Uint8Array(7);
  return String.fromCharCode(...bytes.subarray(0, writeNumber(bytes, 0, value)));
}

/** One number rounded to `precision` decimal places, as a coordinate is written. */
export function encodeSignedNumber(value: number, options?: PolylineOptions): string {
  const factor = precisionFactor(options);
  const scaled = roundHalfAway(value * factor);
  if (!(Math.abs(scaled) < 2 ** 34)) {
    throw new RangeError(`Cannot encode ${value}: give a number within ±${Math.floor(2 ** 34 / factor)}.`);
  }
  return encodeUnsignedNumber(foldSign(scaled));
}

export function decodeUnsignedNumber(text: string): number {
  const { start, end } = trimmedRange(text);
  const { value, next } = readNumber(text, start, end);
  return next === end ? value : refuse('has more than one number', next);
}

export function decodeSignedNumber(text: string, options?: PolylineOptions): number {
  return unfoldSign(decodeUnsignedNumber(text)) / precisionFactor(options);
}
