import { InvalidValueError } from '../errors.js';
import { answers } from '../unknowns.js';
import { trigger } from './events.js';
import { MVCObject } from './mvc-object.js';

/** Told of each write, before the page's listeners are. */
export const WATCHERS = Symbol('watchers');
/** Checks or converts each element that is written. */
export const ADMIT = Symbol('admit');

export class MVCArray<Item> extends MVCObject {
  readonly [WATCHERS] = new Set<() => void>();
  [ADMIT] = (item: Item): Item => item;
  readonly #items: Item[];

  constructor(items?: Item[] | null) {
    super();
    if (items != null && !Array.isArray(items)) throw new InvalidValueError('MVCArray: not an Array');
    this.#items = items ?? [];
  }

  override get(key: string): unknown {
    return key === 'length' ? this.#items.length : super.get(key);
  }

  getArray(): Item[] {
    return this.#items;
  }

  getAt(index: number): Item {
    return this.#items[index];
  }

  getLength(): number {
    return this.#items.length;
  }

  forEach(callback: (item: Item, index: number) => void): void {
    this.#items.forEach((item, index) => callback(item, index));
  }

  setAt(index: number, item: Item): void {
    this.#checkIndex(index, this.#items.length - 1);
    if (index >= this.#items.length) return this.insertAt(index, item);
    const previous = this.#items[index];
    if (previous === item && !answers.equalValueFiresEvent) return;
    this.#items[index] = this[ADMIT](item);
    this.#announce('set_at', index, previous);
  }

  insertAt(index: number, item: Item): void {
    this.#checkIndex(index, this.#items.length);
    this.#items.splice(index, 0, this[ADMIT](item));
    this.#announce('insert_at', index);
  }

  removeAt(index: number): Item {
    this.#checkIndex(index, this.#items.length - 1);
    const removed = this.#items.splice(index, 1);
    if (removed.length > 0) this.#announce('remove_at', index, removed[0]);
    return removed[0];
  }

  push(item: Item): number {
    this.insertAt(this.#items.length, item);
    return this.#items.length;
  }

  pop(): Item | undefined {
    return this.#items.length > 0 ? this.removeAt(this.#items.length - 1) : undefined;
  }

  clear(): void {
    while (this.#items.length > 0) this.removeAt(answers.clearRemovesLastFirst ? this.#items.length - 1 : 0);
  }

  #checkIndex(index: number, last: number): void {
    if (!answers.indexOutOfRangeThrows || (Number.isInteger(index) && index >= 0 && index <= last)) return;
    throw new InvalidValueError(`MVCArray: index ${index} is out of range`);
  }

  #announce(name: string, ...args: unknown[]): void {
    for (const watcher of [...this[WATCHERS]]) watcher();
    if (name !== 'set_at') this.notify('length');
    trigger(this, name, ...args);
  }
}
