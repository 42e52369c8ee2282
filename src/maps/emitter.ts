export interface Listener {
  remove(): void;
}

type Handlers<Events> = { [Name in keyof Events]?: Set<(event: Events[Name]) => void> };

/** Each listener hears events in the order they happened, even if another throws or causes the next event. */
export class Emitter<Events> {
  #handlers: Handlers<Events> = {};
  readonly #queue: (() => void)[] = [];

  add<Name extends keyof Events>(name: Name, handler: (event: Events[Name]) => void): Listener {
    if (typeof handler !== 'function')
      throw new TypeError(`The "${String(name)}" listener is not a function.`);
    const handlers = (this.#handlers[name] ??= new Set());
    // Its own identity, so that adding a function twice gives two listeners.
    const entry = (event: Events[Name]): void => handler(event);
    handlers.add(entry);
    return { remove: () => void handlers.delete(entry) };
  }

  emit<Name extends keyof Events>(name: Name, event: Events[Name]): void {
    const isDelivering = this.#queue.length > 0;
    const handlers = this.#handlers[name];
    for (const handler of handlers ?? []) this.#queue.push(() => handlers!.has(handler) && handler(event));
    while (!isDelivering && this.#queue.length) {
      try {
        this.#queue[0]();
      } catch (error) {
        reportError(error);
      }
      this.#queue.shift();
    }
  }

  clear(): void {
    this.#handlers = {};
  }
}

export function removeAll(listeners: Listener[]): void {
  for (const listener of listeners.splice(0)) listener.remove();
}
