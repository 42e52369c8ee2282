import type { Position } from '../geometry/position.js';
import type { View } from '../maps/view.js';
import { boxAround } from '../shapes/edits/box.js';
import { hasVertices } from '../shapes/kinds/kinds.js';
import { boundsCenter } from '../shapes/kinds/rectangle.js';
import type { Shape } from '../shapes/types.js';
import { layOutBox, type BoxSubject } from './box-handles.js';
import type { Gesture, Handle, Item, Layout } from './gesture.js';
import { layOutRound } from './round-handles.js';
import { moveGesture } from './transform-gestures.js';
import { VertexHandles } from './vertex-handles.js';

/** With the middles of the top and bottom, since an edge can span no more than half the world. */
const CORNERS = [1, -1].flatMap((y) => [-y, 0, y].map((x) => ({ x, y })));

/** The handles that some items have at rest, in one view: a transform box or a centre, and vertices. */
export class Arrangement {
  readonly view: View;
  readonly clearance: number;
  readonly vertices: VertexHandles | undefined;
  /** What the items move and turn about. Absent when they are empty. */
  readonly center: Position | undefined;
  /** The transform box as a polygon, whether or not it is shown. */
  readonly outline: Shape | undefined;
  readonly #items: Item[];
  readonly #canMove: boolean;
  readonly #outer: Layout = { handles: [] };

  constructor(subject: BoxSubject, angle: number, view: View) {
    const { host, items, clearance } = subject;
    const options = host.options();
    const only = items.length === 1 ? items[0].shape : undefined;
    this.view = view;
    this.clearance = clearance;
    this.#items = items;
    this.#canMove = options.move !== false;
    if (only?.kind === 'circle' || only?.kind === 'point') {
      this.center = only.kind === 'circle' ? only.center : only.position;
      this.#outer = layOutRound(host, items[0], only);
      return;
    }
    const shapes = items.map((item) => item.shape);
    const box = boxAround(shapes, only?.kind === 'rectangle' ? 0 : angle);
    this.center = only?.kind === 'rectangle' ? boundsCenter(only.bounds) : box?.center;
    const corners = box && CORNERS.map((place) => box.point(place));
    this.outline = corners && { kind: 'polygon', parts: [[corners]] };
    if (box && options.box !== false) this.#outer = layOutBox(subject, box, view);
    if (only && hasVertices(only) && options.vertices !== false) {
      this.vertices = new VertexHandles(host, items[0], view, clearance);
    }
  }

  layout(activeName: string): Layout {
    return { ...this.#outer, handles: [...this.#outer.handles, ...(this.vertices?.list(activeName) ?? [])] };
  }

  named(name: string): Handle | undefined {
    return this.#outer.handles.find((handle) => handle.name === name) ?? this.vertices?.named(name);
  }

  /** The name after or before another, going round: the whole (''), every vertex, then the other handles. */
  step(name: string, direction: number): string {
    const outer = this.#outer.handles.map((handle) => handle.name);
    const index = outer.indexOf(name);
    if (index >= 0 && (direction > 0 || index > 0)) return outer[index + direction] ?? '';
    if (!name && direction < 0 && outer.length) return outer[outer.length - 1];
    return this.vertices?.step(name, direction) ?? (direction > 0 ? (outer[0] ?? '') : '');
  }

  moveFrom(grab: Position): Gesture | undefined {
    return this.center && this.#canMove ? moveGesture(this.#items, this.center, grab, this.view) : undefined;
  }
}
