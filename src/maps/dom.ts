import type { Listener } from './emitter.js';

export type Styles = Partial<CSSStyleDeclaration>;

export function setStyles(element: ElementCSSInlineStyle, styles: Styles): void {
  Object.assign(element.style, styles);
}

/** Styles are set one property at a time, which a Content-Security-Policy allows and a stylesheet would not need. */
export function createElement<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  styles: Styles,
  attributes: Record<string, string> = {},
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  setStyles(element, styles);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  return element;
}

export function listen<Name extends keyof HTMLElementEventMap>(
  target: EventTarget,
  name: Name,
  handler: (event: HTMLElementEventMap[Name]) => void,
  options?: AddEventListenerOptions,
): Listener {
  target.addEventListener(name, handler as EventListener, options);
  return { remove: () => target.removeEventListener(name, handler as EventListener, options) };
}

/** Keeps an event from the map and from the browser. */
export function consume(event: Event): void {
  event.preventDefault();
  event.stopPropagation();
}

/** Returns a function that, however often it is called, runs a task once when the current script has finished. */
export function soon(task: () => void): () => void {
  let isDue = false;
  return () => {
    if (isDue) return;
    isDue = true;
    queueMicrotask(() => {
      isDue = false;
      task();
    });
  };
}

/** Runs a task at most once a frame. */
export class FrameTask {
  readonly #task: () => void;
  #request = 0;

  constructor(task: () => void) {
    this.#task = task;
  }

  schedule(): void {
    this.#request ||= requestAnimationFrame(() => this.flush());
  }

  /** Runs the task now if it is waiting. */
  flush(): void {
    if (!this.#request) return;
    this.remove();
    this.#task();
  }

  remove(): void {
    cancelAnimationFrame(this.#request);
    this.#request = 0;
  }
}
