import type { Item } from '../controllers/gesture.js';
import { Binding, isBound, overlayKind, type Overlay } from '../maps/binding.js';
import { removeAll, type Listener } from '../maps/emitter.js';
import { PointMarker } from '../maps/point-marker.js';
import type { Stage } from '../maps/stage.js';
import type { Draft } from '../shapes/edits/draft.js';
import type { Shape, ShapeId, ShapeKind, ShapeStyle } from '../shapes/types.js';

/** What an entry needs from its editor. */
export interface EntryHome {
  readonly stage: Stage | undefined;
  /** `isOwned` adds the defaults, which an application's overlay does not get. */
  styleOf(shape: Shape, isOwned: boolean): ShapeStyle;
  onOverlayTouched(entry: Entry): void;
  onOverlayEvent(name: 'click' | 'contextmenu', event: google.maps.MapMouseEvent): void;
}

const drawnAs = ({ kind }: Shape): ShapeKind => (kind === 'area' ? 'polygon' : kind);

function createOverlay(kind: ShapeKind): Overlay {
  const { Polygon, Polyline, Rectangle, Circle } = google.maps;
  if (kind === 'polygon') return new Polygon();
  if (kind === 'polyline') return new Polyline();
  return kind === 'rectangle' ? new Rectangle() : new Circle();
}

/** One shape of an editor, and what shows it: the application's overlay if it gave one that can, or else our own. */
export class Entry implements Item {
  shape: Shape;
  angle = 0;
  isEngaged = false;
  marker: PointMarker | undefined;
  readonly id: ShapeId;
  readonly #home: EntryHome;
  readonly #adopted: Overlay | undefined;
  readonly #listeners: Listener[] = [];
  #binding: Binding | undefined;
  #style = '{}';
  /** What each option was before a style set it. */
  #unstyled: Record<string, unknown> = {};

  constructor(home: EntryHome, shape: Shape, adopted?: Overlay) {
    this.#home = home;
    this.shape = shape;
    this.id = shape.id!;
    this.#adopted = adopted;
  }

  get overlay(): Overlay | undefined {
    return this.#binding?.overlay;
  }

  get canRotate(): boolean {
    return this.shape.kind !== 'rectangle' || !this.#isAdopted;
  }

  get isVisible(): boolean {
    const { overlay } = this;
    return !overlay || (overlay.getVisible() !== false && !!overlay.getMap());
  }

  get #isAdopted(): boolean {
    return !!this.#adopted && this.overlay === this.#adopted;
  }

  show(draft: Draft): void {
    const isSameOverlay =
      draft.splice || (this.overlay && drawnAs(draft.shape()) === overlayKind(this.overlay));
    if (isSameOverlay) this.#binding!.show(draft);
    else this.#draw(draft.shape());
  }

  write(shape: Shape): void {
    this.shape = shape;
    this.#draw(shape);
  }

  /** The shape with whatever the application has written to the overlay. */
  read(): Shape {
    const shape = this.#binding && !this.isEngaged ? this.#binding.read() : this.shape;
    if (shape === this.shape) return shape;
    if (this.shape.kind !== 'area' && shape.kind === this.shape.kind) return shape;
    // An area's corners, or an overlay's lack of geometry, make no shape to go on with.
    this.write(this.shape);
    return this.shape;
  }

  /** Follows the editor to another map, or to none. The application's overlay is never taken off the map by that. */
  remap(): void {
    const map = this.#home.stage?.map ?? null;
    this.marker?.remove();
    this.marker = undefined;
    if (!this.#binding) this.#draw(this.shape);
    else if (this.overlay!.getMap() !== map && (map || !this.#isAdopted)) this.#binding!.setOptions({ map });
  }

  restyle(shape = this.shape): void {
    const style = this.#home.styleOf(shape, !this.#isAdopted);
    if (shape.kind === 'point') this.marker?.show(shape.position, style);
    else this.#setStyle(style);
  }

  /** Takes the shape off the map. `write` puts it back. */
  release(keepsAdopted = false): void {
    const { overlay } = this;
    const staysOnMap = keepsAdopted && this.#isAdopted;
    if (this.#isAdopted) this.#setStyle({});
    removeAll(this.#listeners);
    this.marker?.remove();
    this.#binding = this.marker = undefined;
    this.#style = '{}';
    this.#unstyled = {};
    if (!staysOnMap) overlay?.setMap(null);
  }

  #setStyle(style: ShapeStyle): void {
    if (!this.#binding || JSON.stringify(style) === this.#style) return;
    for (const key of Object.keys(style)) {
      if (!(key in this.#unstyled))
        this.#unstyled[key] = this.overlay!.get(key) ?? (key === 'icons' ? [] : undefined);
    }
    this.#style = JSON.stringify(style);
    this.#binding.setOptions({ ...this.#unstyled, ...style });
  }

  #draw(shape: Shape): void {
    const kind = drawnAs(shape);
    const { stage } = this.#home;
    const isNew = kind !== (this.marker ? 'point' : overlayKind(this.overlay));
    if (isNew) this.release();
    if (kind === 'point') this.marker ??= stage && new PointMarker(stage);
    else if (isNew) this.#bind(kind);
    this.#binding?.write(shape);
    this.restyle(shape);
    if (isNew && kind !== 'point') this.remap();
  }

  #bind(kind: ShapeKind): void {
    const adopted = this.#adopted;
    const overlay =
      adopted && overlayKind(adopted) === kind && !isBound(adopted) ? adopted : createOverlay(kind);
    this.#binding = new Binding(overlay, () => this.#home.onOverlayTouched(this));
    this.#listeners.push(this.#binding);
    for (const name of ['click', 'contextmenu'] as const) {
      const onEvent = (event: google.maps.MapMouseEvent): void => this.#home.onOverlayEvent(name, event);
      this.#listeners.push(overlay.addListener(name, onEvent));
    }
  }
}
