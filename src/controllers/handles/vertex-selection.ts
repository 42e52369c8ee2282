import { DEFAULT_COLOR } from '../../anchors/look.js';
import type { Position } from '../../geometry/position.js';
import type { KeyPress } from '../../input/key-bindings.js';
import type { PressTarget } from '../../input/press-machine.js';
import { selectionBox } from '../../input/selection-box.js';
import type { ScreenProjection } from '../../maps/screen-projection.js';
import type { Item, VertexLocation } from '../../shapes/edits/edit.js';
import { hasVertices, sameGeometry } from '../../shapes/kinds/kinds.js';
import type { Shape } from '../../shapes/types.js';
import type { Gesture, Handle } from '../gestures/gesture.js';
import { locationName, locationNamed } from '../gestures/vertex-gestures.js';
import { fillIn } from '../strings.js';
import { isAdding, type HandleControls } from './handle-controls.js';
import type { HandleSelection } from './handle-selection.js';
import { VertexHandles } from './vertex-handles.js';
import { followVertex, isVertexOrMidpoint, vertexNamesWithin } from './vertex-names.js';

/** One state of a `VertexSelection`. It is never changed, so a gesture can keep it and restore it. */
interface VertexChoice {
  /** The handle that keys act on, or '' for the shape as a whole. */
  activeName: string;
  /** The handles of the selected vertices. */
  names: ReadonlySet<string>;
  /** The shape whose vertices these names refer to. */
  shape?: Shape;
  /** The names already refer to the result of an edit of `shape` that has not been committed yet. */
  awaitsEdit?: boolean;
  /** That result, as the gesture proposed it. Joining its borders can still add or merge vertices. */
  proposed?: Shape;
  /** The user picked the vertices. A vertex that is only left active by a drag or an insertion is not picked. */
  isPicked?: boolean;
  /** The shape as a whole has been selected again since, by the application for example. */
  isReselected?: boolean;
  /** The vertices have gone, and the user has not chosen anything else since. */
  isLost?: boolean;
}

const NOTHING: VertexChoice = { activeName: '', names: /* @__PURE__ */ new Set() };

/** The active handle and the selected vertices of one shape. Both stay with their vertices when the shape changes. */
export class VertexSelection implements HandleSelection {
  readonly #controls: HandleControls;
  #choice = NOTHING;

  constructor(controls: HandleControls) {
    this.#controls = controls;
  }

  get activeName(): string {
    return this.#choice.activeName;
  }

  get size(): number {
    return this.#choice.names.size;
  }

  /** Whether a vertex is active or selected. */
  get hasVertices(): boolean {
    return this.size > 0 || isVertexOrMidpoint(this.activeName);
  }

  /** Whether the user is working on vertices, even if those have gone. Delete must then spare the shape. */
  get isOnVertices(): boolean {
    return this.hasVertices || !!this.#choice.isLost;
  }

  /** Whether the user picked the vertices, and a drag or an insertion did not just leave them active. */
  get isPicked(): boolean {
    return !!this.#choice.isPicked;
  }

  get isReselected(): boolean {
    return !!this.#choice.isReselected;
  }

  has(name: string): boolean {
    return this.#choice.names.has(name);
  }

  locationsIn(shape: Shape): VertexLocation[] {
    return [...this.#choice.names].flatMap((name) => {
      const location = locationNamed(shape, name);
      return location ? { ...location, position: location.path.vertices[location.index] } : [];
    });
  }

  /** Makes a handle active. Without `names`, the selected vertices stay. */
  pick(activeName: string, names: Iterable<string> = this.#choice.names): void {
    this.#choice = { activeName, names: new Set(names), shape: this.#choice.shape, isPicked: true };
  }

  /** Selects more vertices. The active vertex, which was clicked first, becomes one of them. */
  add(names: string[]): void {
    const isFirst = !this.size && this.hasVertices;
    this.pick('', [...(isFirst ? [this.activeName] : this.#choice.names), ...names]);
  }

  clear(): void {
    this.pick('', []);
  }

  noteReselection(): void {
    this.#choice = { ...this.#choice, isReselected: true };
  }

  onItemsChanged(): void {
    this.#lose();
  }

  onGestureStart(gesture: Gesture, isDrag: boolean): () => void {
    const before = this.#choice;
    if (isDrag)
      this.#choice = { activeName: '', names: before.names, shape: before.shape, isPicked: this.size > 0 };
    else if (gesture.action === 'insert-vertex') this.#choice = { ...before, isPicked: false };
    return () => {
      this.#choice = before;
    };
  }

  onGestureEnd({ activeAfter = this.activeName, selectedAfter = [] }: Gesture, proposed?: Shape): void {
    this.expectEdit(activeAfter, selectedAfter, proposed);
  }

  /** Sets the names that will hold once the edit that is being submitted has been committed. */
  expectEdit(activeName: string, names: string[], proposed?: Shape): void {
    this.#choice = {
      ...this.#choice,
      activeName,
      names: new Set(names),
      awaitsEdit: true,
      proposed,
      isLost: false,
    };
  }

  /** Renames the vertices for the shape as it is now. `isWaiting` says that a change is waiting for `beforeChange`. */
  follow(shape: Shape, isWaiting = false): void {
    const { shape: known, awaitsEdit, proposed, activeName, names } = this.#choice;
    if (awaitsEdit && isWaiting && known && sameGeometry(known, shape)) return;
    const before = awaitsEdit ? proposed : known;
    this.#choice = { ...this.#choice, shape, awaitsEdit: false };
    if (!before || before === shape || !this.hasVertices) return;
    const rename = (name: string): string =>
      isVertexOrMidpoint(name) ? followVertex(name, before, shape) : name;
    const kept = new Set([...names].map(rename).filter(Boolean));
    const active = rename(activeName);
    if (names.size ? kept.size : active) this.#choice = { ...this.#choice, activeName: active, names: kept };
    else this.#lose();
  }

  createVertexHandles(item: Item, projection: ScreenProjection, spacing: number): VertexHandles | undefined {
    const { host } = this.#controls;
    if (!hasVertices(item.shape) || host.options().vertices === false) return undefined;
    return new VertexHandles(host, item, projection, spacing, this);
  }

  /** The handle through which to act on the selected vertices or, if there are none, on the active vertex. */
  chosenVertex(): Handle | undefined {
    const { layout } = this.#controls;
    const active = layout?.named(this.activeName);
    if (!this.size || active?.isSelected) return active?.location && active;
    const [first] = layout ? this.locationsIn(layout.items[0].shape) : [];
    return first && layout?.named(locationName(first));
  }

  /** Deletes the selected vertices, or the active vertex. Returns whether that was accepted. */
  deleteChosen(): boolean {
    const { attachment, host } = this.#controls;
    const vertex = this.chosenVertex();
    if (vertex?.deletion) return this.#controls.perform(vertex.deletion(), vertex.position);
    if (!this.hasVertices) {
      const reason = host.strings().verticesGone;
      attachment.showRefusal(reason);
      host.onRejected({ reason, code: 'verticesGone', action: 'delete-vertex' });
    }
    return false;
  }

  /** A click on an edge inserts a vertex, and one on a vertex picks it. Any other click picks the whole shape. */
  click(handle: Handle | undefined): void {
    const controls = this.#controls;
    const { layout, attachment, host } = controls;
    attachment.keyboard.focus();
    if (handle?.location?.isOnEdge && layout) {
      controls.perform(handle.begin(layout.projection), handle.position);
    } else if (handle?.location && isAdding(attachment.input, host)) {
      if (this.has(handle.name)) this.#toggle(handle.name, '');
      else this.add([handle.name]);
      this.#announce();
    } else {
      this.pick(handle?.location ? handle.name : '', []);
      controls.showChoice();
    }
  }

  /** While a vertex is active or selected, a drag with Shift draws a box that selects more vertices. */
  claimBox(owner: object): PressTarget | undefined {
    const { attachment, host } = this.#controls;
    if (!attachment.input.keys.shiftKey || !this.hasVertices) return undefined;
    const color = host.options().theme?.color ?? DEFAULT_COLOR;
    return selectionBox(attachment, color, owner, (corners) => this.selectWithin(corners));
  }

  /** Adds the vertices in a quadrilateral to the selection. Returns whether there were any. */
  selectWithin(corners: Position[]): boolean {
    const { layout, attachment } = this.#controls;
    const names = layout?.vertices ? vertexNamesWithin(layout.items[0].shape, corners) : [];
    // Vertices that the user may not change have no handles.
    if (!names.length || !layout?.named(names[0])) return false;
    attachment.keyboard.focus();
    this.add(names);
    this.#announce();
    return true;
  }

  /** Handles the keys that delete, select and insert vertices. Returns whether the key was used. */
  pressKey(press: KeyPress): boolean {
    const { layout, attachment } = this.#controls;
    const { activeName } = this;
    const location = layout?.named(activeName)?.location;
    const vertex = location?.isOnEdge ? undefined : location;
    const midpoint = vertex && layout?.named(locationName({ ...vertex, isOnEdge: true }));
    if (press.is('delete') && this.isOnVertices) {
      attachment.keyboard.focus();
      if (!press.event.repeat) this.deleteChosen();
    } else if (press.is('selectVertex') && vertex && press.place === 'editor') {
      if (press.event.repeat) return true;
      this.#toggle(activeName, activeName);
      this.#announce();
    } else if (press.is('insertVertex') && layout && midpoint) {
      if (!press.event.repeat) this.#controls.perform(midpoint.begin(layout.projection), midpoint.position);
    } else {
      return false;
    }
    return true;
  }

  /** Selects or deselects a vertex, and makes `activeName` active. */
  #toggle(name: string, activeName: string): void {
    const names = new Set(this.#choice.names);
    if (!names.delete(name)) names.add(name);
    this.pick(activeName, names);
  }

  /** Forgets vertices that can no longer be edited, although the user did not deselect them. */
  #lose(): void {
    this.#choice = { ...this.#choice, ...NOTHING, isLost: this.isOnVertices };
  }

  /** Shows the selected vertices, and tells a screen reader how many there are. */
  #announce(): void {
    const { attachment, host } = this.#controls;
    attachment.keyboard.announce(fillIn(host.strings().verticesSelected, { count: this.size }));
    this.#controls.showChoice();
  }
}
