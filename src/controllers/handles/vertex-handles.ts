import { edgeReach } from '../../anchors/look.js';
import type { Position } from '../../geometry/position.js';
import { countEdges, edgeAt, edgeMiddle } from '../../geometry/vertex-path.js';
import { unitAt, type ScreenProjection } from '../../maps/screen-projection.js';
import type { Item, VertexLocation } from '../../shapes/edits/edit.js';
import type { Mapping } from '../../shapes/kinds/outline-definition.js';
import { pathsOf, type Path } from '../../shapes/paths.js';
import { distanceBetween } from '../../shapes/plane.js';
import { nearestEdge, nearestVertex } from '../../shapes/search/nearest.js';
import type { Shape } from '../../shapes/types.js';
import type { Handle, Layout } from '../gestures/gesture.js';
import {
  deletionGesture,
  locationName,
  locationNamed,
  vertexGesture,
  verticesGesture,
} from '../gestures/vertex-gestures.js';
import { isAllowedForAll, type Host } from '../host.js';
import { fillIn } from '../strings.js';
import {
  chooseHandlePoints,
  collide,
  handlePointAt,
  type HandlePoint,
  type ChosenPoints,
} from './handle-points.js';

/** Keeps the total within 150. The box adds nine handles, and the hovered, active and held vertices add three. */
const MOST_VERTEX_HANDLES = 138;
/** Pixels. The pointer's position is rounded, so a handle is kept unless another vertex is nearer by more than this. */
const HOVER_TOLERANCE = 0.75;

/** Whether a point is the one dragged, or the midpoint of an edge that ends there. */
function movesWith(point: HandlePoint, dragged: HandlePoint): boolean {
  if (point.path !== dragged.path) return false;
  if (point.isOnEdge === dragged.isOnEdge) return point.index === dragged.index;
  return point.isOnEdge && edgeAt(point.path, point.index).includes(dragged.position);
}

/** What the handles need to know of a `VertexSelection`. */
interface SelectedVertices {
  has(name: string): boolean;
  locationsIn(shape: Shape): VertexLocation[];
}

/** The vertex and midpoint handles of one state of one shape, in one view. */
export class VertexHandles {
  readonly #host: Host;
  readonly #item: Item;
  readonly #paths: Path[];
  readonly #projection: ScreenProjection;
  readonly #spacing: number;
  readonly #choice: ChosenPoints;
  readonly #handles = new Map<string, Handle>();
  readonly #selection: SelectedVertices;
  readonly #canInsert: boolean;
  readonly #canDelete: boolean;
  readonly #hasVertexHandles: boolean;
  #hovered: HandlePoint | undefined;
  #shown: HandlePoint[] = [];

  constructor(
    host: Host,
    item: Item,
    projection: ScreenProjection,
    spacing: number,
    selection: SelectedVertices,
  ) {
    this.#selection = selection;
    this.#host = host;
    this.#item = item;
    this.#paths = pathsOf(item.shape);
    this.#projection = projection;
    this.#spacing = spacing;
    this.#canInsert = isAllowedForAll(host, [item], 'insert-vertex');
    this.#canDelete = isAllowedForAll(host, [item], 'delete-vertex');
    this.#hasVertexHandles = this.#canDelete || isAllowedForAll(host, [item], 'move-vertex');
    const neighbours = host.neighbours?.('move-vertex');
    const selected = new Set(selection.locationsIn(item.shape).map(({ position }) => position));
    const rank = (position: Position): number =>
      selected.has(position) ? Number.MAX_SAFE_INTEGER : (neighbours?.countSharers(position) ?? 0);
    this.#choice = chooseHandlePoints(this.#paths, projection, {
      spacing,
      budget: MOST_VERTEX_HANDLES,
      withMidpoints: this.#canInsert,
      rank,
    });
  }

  /** Whether some vertex in view has no handle. */
  get isThinned(): boolean {
    return this.#choice.isThinned;
  }

  /** The handles to show. The hovered and the active vertex always get one, and replace any that they would overlap. */
  list(activeName: string): Handle[] {
    this.#shown = this.#choice.points;
    for (const wanted of [this.#pointNamed(activeName), this.#hovered]) {
      if (!wanted || this.#shown.some((point) => locationName(point) === locationName(wanted))) continue;
      this.#shown = [...this.#shown.filter((point) => !collide(point, wanted, this.#spacing)), wanted];
    }
    this.#shown = this.#shown.filter((point) => point.isOnEdge || this.#hasVertexHandles);
    return this.#shown.map((point) => this.#handleAt(point));
  }

  /** Makes sure that the vertex nearest a position has a handle. Returns whether the list has changed. */
  hover(position: Position, preferredName: string): boolean {
    const projection = this.#projection;
    const nearest = nearestVertex(this.#paths, position, projection.width * projection.unit);
    if (!nearest) return false;
    const pointer = projection.toPixel(position);
    const best = handlePointAt(projection, nearest.path, nearest.index);
    const limit = distanceBetween(best.pixel, pointer) + HOVER_TOLERANCE;
    const kept = [this.#hovered, this.#pointNamed(preferredName), ...this.#choice.points].find(
      (point) => point && !point.isOnEdge && distanceBetween(point.pixel, pointer) <= limit,
    );
    const before = this.#hovered;
    this.#hovered = kept ?? best;
    return this.#hovered !== before;
  }

  named(name: string): Handle | undefined {
    const point = this.#pointNamed(name);
    return point && this.#handleAt(point);
  }

  /** The handle for a press on the outline: a vertex if one is very near, or else a new vertex on the edge. */
  at(position: Position, isTouch: boolean): Handle | undefined {
    const unit = unitAt(this.#projection, position);
    const edge = nearestEdge(this.#paths, position, edgeReach(isTouch) * unit);
    const vertex = edge && nearestVertex(this.#paths, position, (this.#spacing / 2) * unit);
    if (vertex && this.#hasVertexHandles)
      return this.#handleAt(handlePointAt(this.#projection, vertex.path, vertex.index));
    return edge && this.#canInsert
      ? this.#createHandle(handlePointAt(this.#projection, edge.path, edge.index, edge.position))
      : undefined;
  }

  /**
   * The name of the next or previous vertex. If `name` is no vertex, it is the first or last. Undefined past the
   * end.
   */
  step(name: string, direction: number): string | undefined {
    const from = this.#pointNamed(name);
    const paths = this.#paths.filter((path) => path.vertices.length && this.#hasVertexHandles);
    let path = from?.path ?? paths.at(direction > 0 ? 0 : -1);
    if (from && path!.vertices[from.index + direction]) {
      return locationName({ path: path!, index: from.index + direction, isOnEdge: false });
    }
    if (from) path = paths[paths.indexOf(path!) + direction];
    return (
      path && locationName({ path, index: direction > 0 ? 0 : path.vertices.length - 1, isOnEdge: false })
    );
  }

  #pointNamed(name: string): HandlePoint | undefined {
    const location = locationNamed(this.#item.shape, name);
    if (!location) return undefined;
    const { path, index } = location;
    if (!location.isOnEdge)
      return this.#hasVertexHandles ? handlePointAt(this.#projection, path, index) : undefined;
    const hasMidpoint = this.#canInsert && index < countEdges(path);
    return hasMidpoint ? handlePointAt(this.#projection, path, index, edgeMiddle(path, index)) : undefined;
  }

  /** Returns the same object each time, which tells `HandlePool` that there is nothing to update. */
  #handleAt(point: HandlePoint): Handle {
    const name = locationName(point);
    if (!this.#handles.has(name)) this.#handles.set(name, this.#createHandle(point));
    return this.#handles.get(name)!;
  }

  /** While the selected vertices move, their handles go with them, and the midpoints are hidden. */
  #selectionLayout(): (mapping: Mapping) => Layout {
    const shown = this.#shown.filter((point) => !point.isOnEdge).map((point) => this.#handleAt(point));
    return (mapping) => ({
      handles: shown.map((handle) =>
        handle.isSelected ? { ...handle, position: mapping(handle.position) } : handle,
      ),
    });
  }

  #createHandle(point: HandlePoint): Handle {
    const host = this.#host;
    const { position, isOnEdge } = point;
    const strings = host.strings();
    const canDelete = !isOnEdge && this.#canDelete;
    const name = locationName(point);
    const isSelected = this.#selection.has(name);
    const companions = (): VertexLocation[] =>
      isSelected
        ? this.#selection.locationsIn(this.#item.shape).filter((location) => locationName(location) !== name)
        : [];
    const handle: Handle = {
      name,
      isSelected,
      position,
      location: point,
      look: isOnEdge ? 'midpoint' : 'vertex',
      title: isOnEdge ? strings.midpoint : fillIn(strings.vertex, { number: point.index + 1 }),
      cursor: isOnEdge ? 'copy' : 'pointer',
      deletion: canDelete ? () => deletionGesture(host, this.#item, [point, ...companions()]) : undefined,
      begin: () => {
        if (isSelected)
          return verticesGesture(host, this.#item, point, companions(), this.#selectionLayout());
        const still = this.#shown
          .filter((other) => !movesWith(other, point))
          .map((other) => this.#handleAt(other));
        const layoutAt = (at: Position): Layout => ({
          handles: [...still, { ...handle, look: 'vertex', position: at }],
        });
        return vertexGesture(host, this.#item, point, layoutAt);
      },
    };
    return handle;
  }
}
