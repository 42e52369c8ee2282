import type { EditOptions, SnapOptions } from '../entries/index.js';
import { differingKeys } from './same-value.js';

/** Turns the whole options of each render into the few that have changed. */
export class OptionChanges<Options extends EditOptions> {
  #applied: Partial<Options> = {};
  #customSnap: SnapOptions['custom'];
  /** Stands in for each render's new function, which would have all the snap targets indexed again. */
  readonly #snapByLatest: SnapOptions['custom'] = (position) => this.#customSnap?.(position);

  /** Undefined if nothing has changed. An option that is no longer given is there as undefined. */
  next(given: Options): Partial<Options> | undefined {
    const options = this.#withSteadySnap(given);
    const keys = differingKeys(this.#applied, options) as (keyof Options)[];
    this.#applied = options;
    if (!keys.length) return undefined;
    return Object.fromEntries(keys.map((key) => [key, options[key]])) as Partial<Options>;
  }

  #withSteadySnap(options: Options): Options {
    const { snap } = options;
    if (typeof snap !== 'object' || !snap?.custom) return options;
    this.#customSnap = snap.custom;
    return { ...options, snap: { ...snap, custom: this.#snapByLatest } };
  }
}
