import { removeAll, type Listener } from '../../maps/emitter.js';
import { warnOnce } from '../../shapes/warn.js';
import type { EditorParts } from './editor-parts.js';

type AidsCode = typeof import('./optional-aids.js');

let code: AidsCode | undefined;

/** Undefined until some editor has had `trace` or `edgeLengths` on, and the code has come. */
export const loadedAids = (): AidsCode | undefined => code;

/** Fetches the code for `trace` and `edgeLengths` once one of them is on, and then shows the lengths. */
export class LateAids {
  loading: Promise<void> | undefined;
  readonly #parts: EditorParts;
  readonly #listeners: Listener[];

  constructor(parts: EditorParts) {
    this.#parts = parts;
    this.#listeners = [parts.state.observe({ onOptions: () => this.#loadIfWanted() })];
    this.#loadIfWanted();
  }

  remove(): void {
    removeAll(this.#listeners);
  }

  #loadIfWanted(): void {
    const { trace, edgeLengths } = this.#parts.state.options;
    if (!trace && !edgeLengths) return;
    this.loading ??= import('./optional-aids.js').then(
      (loaded) => {
        code = loaded;
        const isRemoved = !this.#listeners.length;
        if (!isRemoved) this.#listeners.push(new loaded.EdgeLengths(this.#parts));
      },
      (error) => warnOnce(`The code for trace and edgeLengths could not be loaded: ${String(error)}`),
    );
  }
}
