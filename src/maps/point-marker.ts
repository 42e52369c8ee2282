import type { Position } from '../geometry/position.js';
import type { ShapeStyle } from '../shapes/types.js';
import { createElement } from './dom.js';
import { createMarker, placeMarker, type Marker } from './markers.js';
import type { Stage } from './stage.js';

/** Shows a point shape as a dot. Clicks go through it to the map, where the editor finds the point itself. */
export class PointMarker {
  element: Marker | undefined;
  readonly #dot = createElement('div', {
    width: '18px',
    height: '18px',
    boxSizing: 'border-box',
    borderRadius: '50%',
    border: '2px solid #fff',
    boxShadow: '0 1px 3px #0008',
    pointerEvents: 'none',
  });
  #position: Position | undefined;

  constructor(stage: Stage) {
    const create = (): void => {
      if (!this.#position) return;
      this.element = createMarker(this.#dot, { zIndex: 0 });
      this.element.style.pointerEvents = 'none';
      placeMarker(this.element, this.#position);
      this.element.map = stage.map;
    };
    // The editor's `ready` reports a map on which markers cannot show.
    stage.withMarkers(undefined, create).catch(() => undefined);
  }

  show(position: Position, { fillColor, strokeColor }: ShapeStyle): void {
    this.#position = position;
    this.#dot.style.backgroundColor = fillColor ?? strokeColor ?? '';
    if (this.element) placeMarker(this.element, position);
  }

  remove(): void {
    this.#position = undefined;
    if (this.element) this.element.map = null;
  }
}
