import { draftOf, type Draft } from '../shapes/edits/draft.js';
import type { Shape, ShapeKind } from '../shapes/types.js';
import { removeAll, type Listener } from './emitter.js';
import { PathWriter, type Writer } from './path-writer.js';
import { circleWriter, rectangleWriter } from './value-writers.js';

export type Overlay = google.maps.Polygon | google.maps.Polyline | google.maps.Rectangle | google.maps.Circle;

/** No event is documented for most of what these do, so calls to them are noticed directly. */
const WATCHED_METHODS = ['setPath', 'setPaths', 'setOptions', 'setMap', 'setVisible'];
const GEOMETRY_OPTIONS = ['path', 'paths', 'geodesic', 'bounds', 'center', 'radius', 'editable', 'draggable'];
/** Google's own handles and dragging would compete with ours. */
const SUSPENDED_OPTIONS = ['editable', 'draggable'];

const bound = new WeakMap<Overlay, Binding>();

export const isBound = (overlay: Overlay): boolean => bound.has(overlay);

export function overlayKind(overlay: unknown): ShapeKind | undefined {
  const { Polygon, Polyline, Rectangle, Circle } = globalThis.google?.maps ?? {};
  const kinds = { polygon: Polygon, polyline: Polyline, rectangle: Rectangle, circle: Circle };
  return Object.entries(kinds).find(([, Kind]) => Kind && overlay instanceof Kind)?.[0] as
    ShapeKind | undefined;
}

function writerFor(overlay: Overlay): Writer {
  if (overlay instanceof google.maps.Rectangle) return rectangleWriter(overlay);
  return overlay instanceof google.maps.Circle ? circleWriter(overlay) : new PathWriter(overlay);
}

export const readOverlay = (overlay: Overlay): Shape =>
  bound.get(overlay)?.shape ?? writerFor(overlay).read();

const mayChangeGeometry = (method: string, options: unknown): boolean =>
  method.startsWith('setPath') ||
  (method === 'setOptions' && GEOMETRY_OPTIONS.some((option) => option in Object(options)));

/** Calls back after each call of a method, until removed. */
function watchMethod(target: object, name: string, onCall: (argument: unknown) => void): Listener {
  const methods = target as Record<string, (...values: unknown[]) => unknown>;
  const original = methods[name];
  const wasOwn = Object.hasOwn(target, name);
  const watcher = (...values: unknown[]): unknown => {
    const result = original.apply(target, values);
    onCall(values[0]);
    return result;
  };
  if (name in target) methods[name] = watcher;
  return {
    remove() {
      if (methods[name] !== watcher) return;
      if (wasOwn) methods[name] = original;
      else delete methods[name];
    },
  };
}

/** Ties a shape to an overlay: writes the one to the other, and notices what the application writes itself. */
export class Binding {
  readonly overlay: Overlay;
  /** As last read or written. */
  shape: Shape;
  readonly #writer: Writer;
  readonly #listeners: Listener[];
  readonly #sourceListeners = new Map<object, Listener[]>();
  readonly #suspended = new Set<string>();
  #onTouched: (() => void) | undefined;
  #isWriting = false;
  #isTouched = false;
  #isOverwritten = false;

  /** `onTouched` is called when the application changes anything, perhaps halfway through several writes. */
  constructor(overlay: Overlay, onTouched: () => void) {
    this.#writer = writerFor(overlay);
    if (bound.has(overlay)) {
      throw new Error('This overlay is already being edited: destroy its controller, or use that one.');
    }
    this.shape = this.#writer.read();
    bound.set(overlay, this);
    this.overlay = overlay;
    this.#onTouched = onTouched;
    this.#listeners = WATCHED_METHODS.map((name) =>
      watchMethod(overlay, name, (argument) => this.#notice(mayChangeGeometry(name, argument))),
    );
    this.#watch();
  }

  /** The shape last written, with whatever the application has since changed. It throws if that is no shape. */
  read(): Shape {
    if (!this.#isTouched) return this.shape;
    this.#isTouched = false;
    this.#watch();
    return (this.shape = this.#writer.read(this.shape));
  }

  /** One frame of a gesture. The gesture wins over what the application writes meanwhile. */
  show(draft: Draft): void {
    this.#quietly(() => this.#writer.show(this.#isOverwritten ? draftOf(draft.shape()) : draft));
  }

  write(shape: Shape): void {
    this.#quietly(() => this.#writer.write(shape));
    this.shape = shape;
    this.#isOverwritten = false;
    this.#watch();
  }

  /** Changes an option without that counting as the application's doing. */
  setOptions(options: object): void {
    const wasWriting = this.#isWriting;
    this.#isWriting = true;
    this.overlay.setOptions(options);
    this.#isWriting = wasWriting;
  }

  remove(): void {
    this.#onTouched = undefined;
    removeAll(this.#listeners);
    this.#sourceListeners.forEach(removeAll);
    for (const option of this.#suspended) this.overlay.setOptions({ [option]: true });
    bound.delete(this.overlay);
  }

  #notice(isGeometry: boolean): void {
    if (this.#isWriting) return;
    this.#isTouched ||= isGeometry;
    this.#onTouched?.();
  }

  #quietly(write: () => void): void {
    if (this.#isTouched) {
      this.#isTouched = false;
      this.#isOverwritten = true;
      this.#writer.read(this.shape);
    }
    this.#isWriting = true;
    try {
      write();
    } finally {
      this.#isWriting = false;
    }
  }

  #watch(): void {
    if (!this.#onTouched) return;
    const isOn = [this.overlay.getEditable(), this.overlay.getDraggable()];
    for (const option of SUSPENDED_OPTIONS.filter((_, index) => isOn[index])) {
      this.#suspended.add(option);
      this.setOptions({ [option]: false });
    }
    const [sources, events] = this.#writer.sources();
    const current = new Set(sources);
    for (const [source, listeners] of this.#sourceListeners) {
      if (current.delete(source)) continue;
      removeAll(listeners);
      this.#sourceListeners.delete(source);
    }
    for (const source of current) {
      const listeners = events.map((name) =>
        google.maps.event.addListener(source, name, () => this.#notice(true)),
      );
      this.#sourceListeners.set(source, listeners);
    }
  }
}
