import type { Position } from '../geometry/position.js';
import { countEdges, edgeAt, edgeMiddle } from '../geometry/vertex-path.js';
import { unitAt, type View } from '../maps/view.js';
import { partsOf, pathsOf, type Path } from '../shapes/paths.js';
import { distanceBetween } from '../shapes/plane.js';
import { nearestEdge, nearestVertex } from '../shapes/search/nearest.js';
import type { Handle, Host, Item, Layout } from './gesture.js';
import { fillIn } from './strings.js';
import { deletionGesture, vertexGesture } from './vertex-gestures.js';
import { chooseSpots, collide, spotAt, spotName, type Spot, type SpotChoice } from './vertex-spots.js';

/** With the box's nine, the one under the pointer, the active one and one still held, this stays within 150. */
const SPOT_BUDGET = 138;
/** Pixels. A pointer's position is rounded, so a handle this much further off than the nearest vertex stays. */
const HOVER_GRACE = 0.75;
/** Pixels from an edge within which a press is on it. */
export const EDGE_REACH = 6;

/** Whether a spot is the one dragged, or the midpoint of an edge that ends there. */
function movesWith(spot: Spot, dragged: Spot): boolean {
  if (spot.path !== dragged.path) return false;
  if (spot.isOnEdge === dragged.isOnEdge) return spot.index === dragged.index;
  return spot.isOnEdge && edgeAt(spot.path, spot.index).includes(dragged.position);
}

/** The vertex and midpoint handles of one state of one shape, in one view. */
export class VertexHandles {
  readonly #host: Host;
  readonly #item: Item;
  readonly #paths: Path[];
  readonly #view: View;
  readonly #spacing: number;
  readonly #choice: SpotChoice;
  readonly #handles = new Map<string, Handle>();
  #hovered: Spot | undefined;
  #shown: Spot[] = [];

  constructor(host: Host, item: Item, view: View, spacing: number) {
    this.#host = host;
    this.#item = item;
    this.#paths = pathsOf(item.shape);
    this.#view = view;
    this.#spacing = spacing;
    this.#choice = chooseSpots(this.#paths, view, {
      spacing,
      budget: SPOT_BUDGET,
      withMidpoints: this.#canInsert,
      rank: host.rankVertex,
    });
  }

  get #canInsert(): boolean {
    return this.#host.options().insertVertices !== false;
  }

  /** The chosen spots, which give way to the hovered vertex and the active one. */
  list(activeName: string): Handle[] {
    this.#shown = this.#choice.spots;
    for (const wanted of [this.#spotNamed(activeName), this.#hovered]) {
      if (!wanted || this.#shown.some((spot) => spotName(spot) === spotName(wanted))) continue;
      this.#shown = [...this.#shown.filter((spot) => !collide(spot, wanted, this.#spacing)), wanted];
    }
    return this.#shown.map((spot) => this.#handleAt(spot));
  }

  /** Makes sure that the vertex nearest a position has a handle. Returns whether the list has changed. */
  hover(position: Position, preferredName: string): boolean {
    if (!this.#choice.isThinned) return false;
    const view = this.#view;
    const nearest = nearestVertex(this.#paths, position, view.width * view.unit);
    if (!nearest) return false;
    const pointer = view.toPixel(position);
    const best = spotAt(view, nearest.path, nearest.index);
    const limit = distanceBetween(best.pixel, pointer) + HOVER_GRACE;
    const kept = [this.#hovered, this.#spotNamed(preferredName), ...this.#choice.spots].find(
      (spot) => spot && !spot.isOnEdge && distanceBetween(spot.pixel, pointer) <= limit,
    );
    const before = this.#hovered;
    this.#hovered = kept ?? best;
    return this.#hovered !== before;
  }

  named(name: string): Handle | undefined {
    const spot = this.#spotNamed(name);
    return spot && this.#handleAt(spot);
  }

  /** What a press on the outline is for: a vertex too near to insert beside, or else the edge. */
  at(position: Position, isTouch: boolean): Handle | undefined {
    const unit = unitAt(this.#view, position);
    const edge = nearestEdge(this.#paths, position, EDGE_REACH * (isTouch ? 2 : 1) * unit);
    const vertex = edge && nearestVertex(this.#paths, position, (this.#spacing / 2) * unit);
    if (vertex) return this.#handleAt(spotAt(this.#view, vertex.path, vertex.index));
    return edge && this.#canInsert
      ? this.#createHandle(spotAt(this.#view, edge.path, edge.index, edge.position))
      : undefined;
  }

  /** The name of the vertex after or before a named one, or the first or last. Past the end there is none. */
  step(name: string, direction: number): string | undefined {
    const from = this.#spotNamed(name);
    const paths = this.#paths.filter((path) => path.vertices.length);
    let path = from?.path ?? paths.at(direction > 0 ? 0 : -1);
    if (from && path!.vertices[from.index + direction]) {
      return spotName({ path: path!, index: from.index + direction, isOnEdge: false });
    }
    if (from) path = paths[paths.indexOf(path!) + direction];
    return path && spotName({ path, index: direction > 0 ? 0 : path.vertices.length - 1, isOnEdge: false });
  }

  #spotNamed(name: string): Spot | undefined {
    const [kind, part, ring, place] = name.split('-');
    const index = Number(place);
    const path = partsOf(this.#item.shape)[Number(part)]?.[Number(ring)];
    if (!path?.vertices[index]) return undefined;
    if (kind === 'vertex') return spotAt(this.#view, path, index);
    const hasMidpoint = this.#canInsert && index < countEdges(path);
    return hasMidpoint ? spotAt(this.#view, path, index, edgeMiddle(path, index)) : undefined;
  }

  /** The same object each time, which tells the pool that there is nothing to update. */
  #handleAt(spot: Spot): Handle {
    const name = spotName(spot);
    if (!this.#handles.has(name)) this.#handles.set(name, this.#createHandle(spot));
    return this.#handles.get(name)!;
  }

  #createHandle(spot: Spot): Handle {
    const host = this.#host;
    const { position, isOnEdge } = spot;
    const strings = host.strings();
    const canDelete = !isOnEdge && host.options().deleteVertices !== false;
    const handle: Handle = {
      name: spotName(spot),
      position,
      look: isOnEdge ? 'midpoint' : 'vertex',
      title: isOnEdge ? strings.midpoint : fillIn(strings.vertex, { number: spot.index + 1 }),
      cursor: isOnEdge ? 'copy' : 'pointer',
      deletion: canDelete ? () => deletionGesture(host, this.#item, spot) : undefined,
      begin: () => {
        const still = this.#shown
          .filter((other) => !movesWith(other, spot))
          .map((other) => this.#handleAt(other));
        const layoutAt = (at: Position): Layout => ({
          handles: [...still, { ...handle, look: 'vertex', position: at }],
        });
        return vertexGesture(host, this.#item, spot, layoutAt);
      },
    };
    return handle;
  }
}
