import { FormatError } from './format-error.js';
import type { AnyWriteFormat } from './types.js';

/** Checked up front, so that a wrong option is not reported as a fault in the file or a shape. */
export function checkPrecision(precision: number | undefined, format: AnyWriteFormat): void {
  // An encoded polyline's numbers must fit in 32 bits, and no number has more than 15 sure digits.
  const most = format === 'polyline' ? 7 : 15;
  if (precision === undefined || (Number.isInteger(precision) && precision >= 0 && precision <= most)) return;
  const reason = `The precision is ${precision}: give a whole number from 0 to ${most}.`;
  throw new FormatError('invalid-argument', reason);
}
