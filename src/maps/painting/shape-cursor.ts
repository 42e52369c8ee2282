import { createElement } from '../dom.js';
import type { MapContext } from '../map-context.js';

/** Beneath all else in its pane, so that markers and the application's own elements keep the pointer. */
const LOWEST_Z_INDEX = '-2147483647';

/** Gives the cursor that Google shows over an overlay. The map's own cursor option cannot be read back. */
export class ShapeCursor {
  readonly #context: MapContext;
  readonly #cover = createElement(
    'div',
    { position: 'absolute', inset: '0', zIndex: LOWEST_Z_INDEX, pointerEvents: 'auto', cursor: 'pointer' },
    { 'data-passive-mark': '' },
  );

  constructor(context: MapContext) {
    this.#context = context;
  }

  show(isShown: boolean): void {
    if (!isShown) this.#cover.remove();
    else if (!this.#cover.parentNode) this.#context.layerIn('overlayMouseTarget').prepend(this.#cover);
  }
}
