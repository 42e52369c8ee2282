import type { Position } from '../../geometry/position.js';
import { vertexAt } from '../../geometry/vertex-path.js';
import type { Path } from '../paths.js';
import { planeDistance } from '../plane.js';
import type { Refusal } from '../rules/rules.js';
import { nearestEdge, nearestOnEdge, nearestVertex } from '../search/nearest.js';
import { extentAround, type SpatialIndex } from '../search/spatial-index.js';
import type { Item } from './edit.js';

/** Where one path takes part in a vertex edit. `before` and `after` are vertices that it gains on either side. */
export interface Site<I extends Item = Item> {
  item: I;
  path: Path;
  index: number;
  /** 1 where the path has the vertex, 0 where it has only an edge. */
  remove: number;
  before: Position[];
  after: Position[];
}

/** The shapes whose borders follow a vertex edit. */
export interface Neighbours<I extends Item = Item> {
  index: SpatialIndex<I>;
  mayChange(item: I): boolean;
}

/** In the Mercator plane, about a centimetre: borders this close are one border. */
const SAME_BORDER = 1e-7;

const isSame = (a: Position, b: Position): boolean => planeDistance(a, b) < SAME_BORDER;

function neighboursOf({ path, index, remove, before, after }: Site): [Position, Position] {
  return [before[0] ?? vertexAt(path, index - 1)!, after[0] ?? vertexAt(path, index + remove)!];
}

function findSites<I extends Item>(index: SpatialIndex<I>, own: Site<I>, position: Position): Site<I>[] {
  const sites = [own];
  for (const { owner, shape, path } of index.search(extentAround(position, SAME_BORDER))) {
    if (shape.kind !== 'polygon' || sites.some(({ item }) => item === owner)) continue;
    const vertex = nearestVertex([path], position, SAME_BORDER);
    const found = vertex ?? nearestEdge([path], position, SAME_BORDER);
    if (!found) continue;
    const remove = vertex ? 1 : 0;
    sites.push({ item: owner, path, index: found.index + 1 - remove, remove, before: [], after: [] });
  }
  return sites;
}

/**
 * One polygon may have a vertex partway along another's edge. The other then gains it too, or the two would
 * bend at different places and part.
 */
function withTurningPoints<I extends Item>(
  site: Site<I>,
  position: Position,
  candidates: Position[],
): Site<I> {
  const [before, after] = neighboursOf(site).map((end) =>
    candidates
      .filter((vertex) => !isSame(vertex, end) && !isSame(vertex, position))
      .filter((vertex) => isSame(vertex, nearestOnEdge(vertex, position, end, site.path.geodesic)))
      .sort((a, b) => planeDistance(a, position) - planeDistance(b, position))
      .slice(0, 1),
  );
  return { ...site, before, after };
}

export const countSharers = <Owner>(index: SpatialIndex<Owner>, position: Position): number =>
  index
    .search(extentAround(position, SAME_BORDER))
    .filter(({ path }) => nearestVertex([path], position, SAME_BORDER)).length;

/** Every polygon whose border passes through `position`, starting with `own`; or why they cannot follow. */
export function shareVertex<I extends Item>(
  neighbours: Neighbours<I>,
  own: Site<I>,
  position: Position,
  isDeletion: boolean,
): Site<I>[] | Refusal {
  if (!own.path.closed) return [own];
  const found = findSites(neighbours.index, own, position);
  if (found.slice(1).some(({ item }) => !neighbours.mayChange(item))) return { code: 'lockedNeighbour' };
  const candidates = found.flatMap(neighboursOf);
  const sites = found.map((site) => withTurningPoints(site, position, candidates));
  const ends = neighboursOf(sites[0]);
  // Without the vertex at which borders part, a gap would open between them.
  const isJunction = sites.flatMap(neighboursOf).some((vertex) => !ends.some((end) => isSame(end, vertex)));
  return isDeletion && isJunction ? { code: 'junction' } : sites;
}
