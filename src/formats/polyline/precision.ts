import { FormatError } from '../format-error.js';

/** Checked up front, so that a wrong option is not reported as a fault in the file or a shape. */
export function checkPrecision(precision: number | undefined): void {
  if (precision === undefined || (Number.isInteger(precision) && precision >= 0 && precision <= 7)) return;
  throw new FormatError(
    'invalid-argument',
    `The precision is ${precision}: give a whole number from 0 to 7.`,
  );
}
