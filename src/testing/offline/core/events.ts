import { counters } from '../counters.js';
import { InvalidValueError } from '../errors.js';
import { answers } from '../unknowns.js';

export type Handler = (...args: never[]) => unknown;

const registry = new WeakMap<object, Map<string, Set<Listener>>>();

export class Listener {
  readonly #peers: Set<Listener>;
  readonly handler: Handler;

  constructor(peers: Set<Listener>, handler: Handler) {
    this.#peers = peers;
    this.handler = handler;
    peers.add(this);
    counters.listeners++;
  }

  remove(): void {
    if (this.#peers.delete(this)) counters.listeners--;
  }
}

export function addListener(instance: object, name: string, handler: Handler): Listener {
  if (Object(instance) !== instance) throw new InvalidValueError(`addListener: ${instance} is not an object`);
  if (typeof handler !== 'function')
    throw new InvalidValueError('addListener: the handler is not a function');
  const byName = registry.get(instance) ?? new Map<string, Set<Listener>>();
  const peers = byName.get(name) ?? new Set();
  registry.set(instance, byName.set(name, peers));
  return new Listener(peers, handler);
}

export function hasListeners(instance: object, name: string): boolean {
  return Boolean(registry.get(instance)?.get(name)?.size);
}

export function trigger(instance: object, name: string, ...args: unknown[]): void {
  const peers = registry.get(instance)?.get(name);
  if (!peers) return;
  for (const listener of [...peers]) {
    if (!peers.has(listener)) continue;
    try {
      Reflect.apply(listener.handler, instance, args);
    } catch (error) {
      if (answers.listenerErrorReachesCaller) throw error;
      reportError(error);
    }
  }
}

function addListenerOnce(instance: object, name: string, handler: Handler): Listener {
  const listener = addListener(instance, name, (...args) => {
    listener.remove();
    handler.apply(instance, args);
  });
  return listener;
}

function removeListener(listener?: Listener | null): void {
  listener?.remove();
}

function clearListeners(instance: object, name: string): void {
  registry.get(instance)?.get(name)?.forEach(removeListener);
}

function clearInstanceListeners(instance: object): void {
  registry.get(instance)?.forEach((peers) => peers.forEach(removeListener));
}

export const event = {
  addListener,
  addListenerOnce,
  removeListener,
  clearListeners,
  clearInstanceListeners,
  hasListeners,
  trigger,
};
