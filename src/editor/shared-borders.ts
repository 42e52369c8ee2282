import type { Site } from '../controllers/gesture.js';
import type { Position } from '../geometry/position.js';
import { nearestEdge, nearestOnEdge, nearestVertex } from '../shapes/nearest.js';
import { vertexAt } from '../shapes/paths.js';
import { planeDistance } from '../shapes/plane.js';
import type { Refusal } from '../shapes/rules.js';
import { extentAround, type ShapeIndex } from '../shapes/shape-index.js';
import type { Entry } from './entry.js';

/** In the Mercator plane, about a centimetre: borders this close are one border. */
const SAME_BORDER = 1e-7;

const isSame = (a: Position, b: Position): boolean => planeDistance(a, b) < SAME_BORDER;

function neighboursOf({ path, index, remove, before, after }: Site): [Position, Position] {
  return [before[0] ?? vertexAt(path, index - 1)!, after[0] ?? vertexAt(path, index + remove)!];
}

function findSites(index: ShapeIndex<Entry>, own: Site, position: Position): Site[] {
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
function withTurningPoints(site: Site, position: Position, candidates: Position[]): Site {
  const [before, after] = neighboursOf(site).map((end) =>
    candidates
      .filter((vertex) => !isSame(vertex, end) && !isSame(vertex, position))
      .filter((vertex) => isSame(vertex, nearestOnEdge(vertex, position, end, site.path.geodesic)))
      .sort((a, b) => planeDistance(a, position) - planeDistance(b, position))
      .slice(0, 1),
  );
  return { ...site, before, after };
}

export const countSharers = (index: ShapeIndex<Entry>, position: Position): number =>
  index
    .search(extentAround(position, SAME_BORDER))
    .filter(({ path }) => nearestVertex([path], position, SAME_BORDER)).length;

/** Every polygon whose border passes through `position`, starting with `own`; or why they cannot follow. */
export function shareVertex(
  index: ShapeIndex<Entry>,
  own: Site,
  position: Position,
  isDeletion: boolean,
): Site[] | Refusal {
  if (!own.path.closed) return [own];
  const found = findSites(index, own, position);
  if (found.some(({ item }) => item.shape.locked)) return { code: 'lockedNeighbour' };
  const candidates = found.flatMap(neighboursOf);
  const sites = found.map((site) => withTurningPoints(site, position, candidates));
  const ends = neighboursOf(sites[0]);
  // Without the vertex at which borders part, a gap would open between them.
  const isJunction = sites.flatMap(neighboursOf).some((vertex) => !ends.some((end) => isSame(end, vertex)));
  return isDeletion && isJunction ? { code: 'junction' } : sites;
}
