import type { Shape } from '../../shapes/types.js';
import { isFigure, vertexListsOf } from '../figures.js';
import { FormatError, withPlace } from '../format-error.js';

/**
 * An error for coordinates that are not degrees. The file's other coordinates may then be wrong too, even if they
 * are in range.
 */
export class RangeFault extends FormatError {}

/** A longitude beyond 90° cannot be a latitude, so it proves that the coordinates are not swapped. */
const provesAxisOrder = (shape: Shape): boolean =>
  isFigure(shape) && vertexListsOf(shape).some((path) => path.some(({ lng }) => Math.abs(lng) > 90));

/** Counts a file's good and bad records, to decide whether to skip the bad ones or to refuse the whole file. */
export class Faults {
  #good = 0;
  #outOfRange = 0;
  #swapped = 0;
  #first?: FormatError;
  #firstOutOfRange?: FormatError;
  #firstSwapped?: FormatError;

  countGood(): void {
    this.#good++;
  }

  /** `place` is the error's place, with the file's path before it if the file is in a zip. */
  countBad(fault: FormatError, place: string): void {
    this.#first ??= withPlace(fault, place);
    if (!(fault instanceof RangeFault)) return;
    this.#outOfRange++;
    this.#firstOutOfRange ??= withPlace(fault, place);
    if (fault.code !== 'swapped-coordinates') return;
    this.#swapped++;
    this.#firstSwapped ??= withPlace(fault, place);
  }

  /** The error that refuses the whole file, if there is one. */
  findFatalError(shapes: Shape[]): FormatError | undefined {
    if (this.#outOfRange > this.#good) return this.#firstOutOfRange;
    if (shapes.length === 0) return this.#first;
    // In a swapped file, only positions beyond 90° east or west are out of range. The others would be misplaced
    // silently.
    const isWholeFileSwapped = this.#swapped >= Math.min(this.#good, Math.max(2, this.#good / 100));
    return isWholeFileSwapped && !shapes.some(provesAxisOrder) ? this.#firstSwapped : undefined;
  }
}
