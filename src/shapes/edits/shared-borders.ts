// Where the borders of neighbours meet: at a vertex of both, or at a vertex of one in the middle of the other's edge.
import { forEachClosePair } from '../../geometry/contacts.js';
import { edgeExtent, overlaps, searchPath, treeOf, type Extent } from '../../geometry/path-tree.js';
import { RADIANS, type Position } from '../../geometry/position.js';
import { edgeAt } from '../../geometry/vertex-path.js';
import { hasSurface, isCurved } from '../kinds/kinds.js';
import { pathsOf, type Path } from '../paths.js';
import { planeDistance } from '../plane.js';
import { extentAround } from '../search/extent-around.js';
import { nearestEdge, nearestOnEdge, nearestVertex } from '../search/nearest.js';
import { SpatialIndex } from '../search/spatial-index.js';
import type { Shape } from '../types.js';
import type { Item, VertexPlace } from './edit.js';

/** The shapes whose borders follow a vertex edit. */
export interface Neighbours<I extends Item = Item> {
  index: SpatialIndex<I>;
  mayChange(item: I): boolean;
}

/** Degrees of latitude, under two centimetres. Borders this close are one, as after saving with seven decimals. */
const SAME_BORDER = 1.5e-7;

/** `SAME_BORDER` in the Mercator plane. */
const reachAt = ({ lat }: Position): number => SAME_BORDER / Math.max(0.01, Math.cos(lat * RADIANS));

const reachIn = ({ south, north }: Extent): number => reachAt({ lat: Math.max(north, -south), lng: 0 });

function widened(extent: Extent): Extent {
  const { west, south, east, north } = extent;
  const reach = reachIn(extent);
  return { west: west - reach, south: south - reach, east: east + reach, north: north + reach };
}

export const isSameSpot = (a: Position, b: Position): boolean => planeDistance(a, b) < reachAt(a);

/** Whether a vertex lies on an edge, and at neither of its ends. */
function isPartWay(vertex: Position, [a, b]: [Position, Position], geodesic: boolean): boolean {
  return (
    !isSameSpot(vertex, a) &&
    !isSameSpot(vertex, b) &&
    isSameSpot(vertex, nearestOnEdge(vertex, a, b, geodesic))
  );
}

/** How many rings and lines have a vertex at a position. */
export function countSharers<Owner>(index: SpatialIndex<Owner>, position: Position): number {
  const reach = reachAt(position);
  return index
    .search(extentAround(position, reach))
    .filter(({ path }) => nearestVertex([path], position, reach)).length;
}

/** Where the rings of polygons pass through a position. */
export function placesAt<I>(index: SpatialIndex<I>, position: Position): { item: I; place: VertexPlace }[] {
  const reach = reachAt(position);
  return index.search(extentAround(position, reach)).flatMap(({ owner, shape, path }) => {
    if (shape.kind !== 'polygon') return [];
    const vertex = nearestVertex([path], position, reach);
    const found = vertex ?? nearestEdge([path], position, reach);
    return found ? [{ item: owner, place: { path, index: found.index, position, isOnEdge: !vertex } }] : [];
  });
}

/** The first corner of another ring that lies on the way from `start` to `end`, along an edge of `own`. */
export function firstCornerBetween<I>(
  index: SpatialIndex<I>,
  own: Path,
  start: Position,
  end: Position,
): Position | undefined {
  const extent = widened(edgeExtent({ ...own, vertices: [start, end] }, 0));
  const corners: Position[] = [];
  for (const { shape, path } of index.search(extent)) {
    if (path.vertices === own.vertices || !hasSurface(shape) || isCurved(shape)) continue;
    searchPath(
      path,
      (node) => overlaps(node, extent),
      (edge) => {
        if (isPartWay(path.vertices[edge], [start, end], own.geodesic)) corners.push(path.vertices[edge]);
      },
    );
  }
  return corners.sort((a, b) => planeDistance(start, a) - planeDistance(start, b))[0];
}

const placeKey = ({ lat, lng }: Position): string => `${lat},${lng}`;

/**
 * Tells which vertices of `shapes` must stay for their borders with the rest of `all` to remain closed: those on
 * another shape's outline, and the ends of each edge that has another shape's vertex on it.
 */
export function sharedVertices(shapes: Shape[], all: Shape[]): (position: Position) => boolean {
  const index = new SpatialIndex<Shape>();
  for (const shape of all) index.set(shape, shape);
  const shared = new Set<string>();

  function compare(own: Path, other: Path): void {
    const tolerance = reachIn(treeOf(own));
    forEachClosePair(own, other, { tolerance }, (ownEdge, otherEdge) => {
      const [ends, otherEnds] = [edgeAt(own, ownEdge), edgeAt(other, otherEdge)];
      const carriesVertex = otherEnds.some((vertex) => isPartWay(vertex, ends, own.geodesic));
      for (const end of ends) {
        if (carriesVertex || isSameSpot(end, nearestOnEdge(end, ...otherEnds, other.geodesic)))
          shared.add(placeKey(end));
      }
    });
  }

  for (const shape of shapes) {
    for (const own of pathsOf(shape).filter(({ vertices }) => vertices.length)) {
      for (const { owner, path } of index.search(widened(treeOf(own))))
        if (owner !== shape) compare(own, path);
    }
  }
  return (position) => shared.has(placeKey(position));
}
