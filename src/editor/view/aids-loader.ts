import { removeAll, type Listener } from '../../base/emitter.js';
import { warnOnce } from '../../base/warn.js';
import type { EditorParts } from './editor-parts.js';

let aidsCode: typeof import('./optional-aids.js') | undefined;

/** Undefined until some editor has turned on `trace` or `edgeLengths`, and their code has loaded. */
export const loadedAids = (): typeof aidsCode => aidsCode;

/** Loads the code for the options `trace` and `edgeLengths` when one of them is first turned on. */
export class AidsLoader {
  /** Resolves when the code has loaded, or has failed to load. Undefined until an option needs the code. */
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
    this.loading ??= this.#load().catch((error: unknown) =>
      warnOnce(`The code for trace and edgeLengths could not be loaded: ${String(error)}`),
    );
  }

  async #load(): Promise<void> {
    aidsCode = await import('./optional-aids.js');
    const isRemoved = !this.#listeners.length;
    if (!isRemoved) this.#listeners.push(new aidsCode.EdgeLengths(this.#parts));
  }
}
