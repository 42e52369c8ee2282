import type { Shape } from '../../shapes/types.js';
import { WHOLE_INPUT } from '../format-error.js';
import type { FormatWarning, ReadOptions } from '../types.js';
import { checkLimit } from './limits.js';

type WarningCode = FormatWarning['code'];

const MOST_WARNINGS_OF_A_CODE = 1000;
const PROGRESS_STEP = 0.01;

/** What one call of `readShapes` has found so far. */
export class Reading {
  readonly shapes: Shape[] = [];
  readonly options: ReadOptions;
  readonly #warnings: FormatWarning[] = [];
  readonly #warningCounts = new Map<WarningCode, number>();
  readonly #saidOnce = new Set<string>();
  readonly #ids = new Set<string | number>();
  #vertices = 0;
  #progress = 0;

  constructor(options: ReadOptions) {
    this.options = options;
  }

  add(shape: Shape, place: string): void {
    if (shape.id !== undefined) {
      if (this.#ids.has(shape.id)) this.warn('suspect', `The id ${shape.id} is used more than once.`, place);
      this.#ids.add(shape.id);
    }
    this.shapes.push(shape);
  }

  warn(code: WarningCode, message: string, place: string = WHOLE_INPUT): void {
    const count = (this.#warningCounts.get(code) ?? 0) + 1;
    this.#warningCounts.set(code, count);
    if (count <= MOST_WARNINGS_OF_A_CODE) this.#warnings.push({ code, message, place });
  }

  /** For a habit of the whole file, which is named at the first place that shows it. */
  warnOnce(code: WarningCode, message: string, place?: string): void {
    if (this.#saidOnce.has(message)) return;
    this.#saidOnce.add(message);
    this.warn(code, message, place);
  }

  listWarnings(): FormatWarning[] {
    const overflows = [...this.#warningCounts]
      .filter(([, count]) => count > MOST_WARNINGS_OF_A_CODE)
      .map(([code, count]) => ({
        code,
        message: `${count - MOST_WARNINGS_OF_A_CODE} more warnings with the code "${code}" are not listed.`,
        place: WHOLE_INPUT,
      }));
    return [...this.#warnings, ...overflows];
  }

  countVertices(count: number, place: string): void {
    this.#vertices += count;
    checkLimit('vertices', this.#vertices, place);
  }

  /** Reports work in hand. Only `readShapes` reports 1, once it has succeeded. */
  reportProgress(fraction: number): void {
    if (fraction < this.#progress + PROGRESS_STEP || fraction >= 1) return;
    this.#progress = fraction;
    this.options.onProgress?.(fraction);
  }
}
