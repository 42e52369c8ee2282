import type { PagePoint } from '../../src/testing/page-map.js';

export type Key = 'Control' | 'Delete' | 'z';

/** One tab of a browser, which takes real input. */
export interface Driver {
  open(url: string): Promise<unknown>;
  /** Runs a function in the page. Its argument and its result pass as JSON. */
  evaluate(run: (argument) => unknown, argument?: unknown): Promise<unknown>;
  move(point: PagePoint): Promise<unknown>;
  down(): Promise<unknown>;
  up(): Promise<unknown>;
  /** Presses and lifts, with no pause between the presses. */
  click(point: PagePoint, count: number): Promise<unknown>;
  /** Presses the keys together. */
  press(keys: Key[]): Promise<unknown>;
  screenshot(): Promise<Uint8Array>;
  close(): Promise<unknown>;
}

export const WINDOW_SIZE = { width: 900, height: 700 };
