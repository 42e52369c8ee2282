import { DEFAULT_COLOR } from '../anchors/look.js';
import { listen, setStyles } from '../maps/dom.js';
import { removeAll, type Listener } from '../maps/emitter.js';
import { createMark } from '../maps/feedback.js';
import type { Stage } from '../maps/stage.js';
import { toLiteral } from '../maps/viewport.js';
import type { Point } from '../shapes/plane.js';
import type { Entry } from './entry.js';
import { pickAt, pickWithin } from './picking.js';
import type { Workspace } from './workspace.js';

const NOT_THE_MAP = 'button, a, input, select, textarea, [role=toolbar], [role=menu], gmp-advanced-marker';

/** Selects by click, Shift-click and Shift-drag. It only listens, so the application's own listeners hear the same. */
export class Selector {
  /** Makes each click add to the selection, for those without a Shift key. */
  isAdding = false;
  readonly #workspace: Workspace;
  readonly #stage: Stage;
  readonly #openMenu: (pixel: Point) => boolean;
  readonly #listeners: Listener[];
  readonly #boxListeners: Listener[] = [];

  constructor(workspace: Workspace, stage: Stage, openMenu: (pixel: Point) => boolean) {
    const { map } = stage;
    this.#workspace = workspace;
    this.#stage = stage;
    this.#openMenu = openMenu;
    this.#listeners = [
      map.addListener('click', (event: google.maps.MapMouseEvent) => this.onMapEvent('click', event)),
      map.addListener('contextmenu', (event: google.maps.MapMouseEvent) =>
        this.onMapEvent('contextmenu', event),
      ),
      listen(map.getDiv(), 'pointerdown', (event) => this.#onPress(event), { capture: true }),
    ];
  }

  pick({ latLng }: google.maps.MapMouseEvent): Entry | undefined {
    const { viewport } = this.#stage;
    const view = viewport.view();
    if (!view || !latLng) return undefined;
    return pickAt(this.#workspace.store.index, toLiteral(latLng), view, viewport.pointer.isTouch);
  }

  onMapEvent(name: 'click' | 'contextmenu', event: google.maps.MapMouseEvent): void {
    const workspace = this.#workspace;
    const { selection } = workspace;
    const { viewport, keyboard } = this.#stage;
    const { pointer } = viewport;
    // Some versions of the map send a click at the end of a drag.
    if (workspace.mode !== 'select' || pointer.isTaken || pointer.hasTravelled) return;
    const entry = this.pick(event);
    const isSelected = !!entry && selection.includes(entry);
    if (entry) keyboard.focus();
    if (name === 'contextmenu') {
      if (workspace.options.contextMenu === false || !pointer.at) return;
      if (!isSelected) workspace.select(entry ? [entry] : []);
      if (this.#openMenu(viewport.toMapPixel(pointer.at))) event.domEvent?.preventDefault();
    } else if (entry && (pointer.keys.shiftKey || this.isAdding)) {
      workspace.select(isSelected ? selection.filter((other) => other !== entry) : [...selection, entry]);
    } else if (entry || !pointer.keys.shiftKey) {
      this.isAdding = false;
      workspace.select(entry ? [entry] : []);
    }
  }

  remove(): void {
    removeAll(this.#listeners);
    removeAll(this.#boxListeners);
  }

  #onPress(event: PointerEvent): void {
    const { viewport, keyboard } = this.#stage;
    const { pointer, layer } = viewport;
    const isOnMap = !(event.composedPath()[0] as Element).closest(NOT_THE_MAP);
    if (!event.shiftKey || !pointer.isDown || !isOnMap || this.#workspace.mode !== 'select') return;
    const color = this.#workspace.options.theme?.color ?? DEFAULT_COLOR;
    const box = createMark({
      border: `1px solid ${color}`,
      background: `color-mix(in srgb, ${color} 15%, transparent)`,
    });
    const corners = (): [Point, Point] => [
      viewport.toMapPixel(pointer.pressedAt),
      viewport.toMapPixel(pointer.at!),
    ];
    // A map that hears no move does not pan, and a Shift-click still reaches it whole.
    const keepFromMap = (move: Event): void => {
      if (!pointer.isTaken) move.stopImmediatePropagation();
    };
    const showBox = (): void => {
      if (!pointer.hasTravelled || pointer.isTaken) return;
      const [from, to] = corners();
      const sides = [
        Math.min(from.x, to.x),
        Math.min(from.y, to.y),
        Math.abs(to.x - from.x),
        Math.abs(to.y - from.y),
      ];
      const [left, top, width, height] = sides.map((pixels) => `${pixels}px`);
      setStyles(box, { left, top, width, height });
      if (!box.parentNode) layer.append(box);
    };
    const finish = (wasCancelled: boolean): void => {
      const view = box.parentNode && !wasCancelled && viewport.view();
      removeAll(this.#boxListeners);
      if (!view) return;
      const [from, to] = corners();
      const quad = [from, { x: to.x, y: from.y }, to, { x: from.x, y: to.y }].map((pixel) =>
        view.toPosition(pixel),
      );
      const { store, selection } = this.#workspace;
      const inside = pickWithin(store.index, quad);
      keyboard.focus();
      this.#workspace.select([...selection, ...store.entries.filter((entry) => inside.has(entry))]);
    };
    removeAll(this.#boxListeners);
    this.#boxListeners.push(
      box,
      listen(window, 'pointermove', keepFromMap, { capture: true }),
      listen(window, 'mousemove', keepFromMap, { capture: true }),
      pointer.add('move', showBox),
      pointer.add('release', finish),
      pointer.add('key', ({ key }) => key === 'Escape' && finish(true)),
    );
  }
}
