// A vertex edit as a list of sites: one for each vertex or edge, of any shape, that takes part in it.
import { samePlace, type Position } from '../../geometry/position.js';
import { vertexAt } from '../../geometry/vertex-path.js';
import type { Path, Splice } from '../paths.js';
import { planeDistance } from '../plane.js';
import type { Refusal } from '../rules/rules.js';
import type { VertexShape } from '../types.js';
import type { Item, VertexPlace } from './edit.js';
import { firstCornerBetween, isSameSpot, placesAt, type Neighbours } from './shared-borders.js';

export interface Site<I extends Item = Item> {
  item: I;
  /** The item's shape when the edit began. */
  shape: VertexShape;
  path: Path;
  index: number;
  /** 1 where the path has the vertex, 0 where it has only an edge, which ends at `index`. */
  remove: 0 | 1;
  /** The position that the user took hold of. */
  origin: Position;
  /** Where the border next bends or branches on each side. A line's end has nothing on one side. */
  ends: (Position | undefined)[];
  /** Corners of neighbours that the path gains on either side, so that it bends where they do. */
  before?: Position;
  after?: Position;
}

/** How many vertices in a row, on one side of a vertex, repeat it. */
function countRepeats(path: Path, index: number, direction: 1 | -1): number {
  for (let count = 0; count < path.vertices.length - 1; count++) {
    const next = vertexAt(path, index + direction * (count + 1));
    if (!next || !samePlace(next, path.vertices[index])) return count;
  }
  // A path that is all in one place could never be drawn out again if it moved as one.
  return 0;
}

/** The indexes just outside a place, and outside any repeats of its vertex. They may run past a ring's ends. */
export function indexesAround({ path, index, isOnEdge }: VertexPlace): [number, number] {
  if (isOnEdge) return [index, index + 1];
  return [index - countRepeats(path, index, -1) - 1, index + countRepeats(path, index, 1) + 1];
}

function sitesAt<I extends Item>(item: I, place: VertexPlace, neighbours?: Neighbours<I>): Site<I>[] {
  const { path, position: origin, isOnEdge } = place;
  const [previous, next] = indexesAround(place);
  const vertices = [vertexAt(path, previous), vertexAt(path, next)];
  const [before, after] = vertices.map(
    (end) => end && neighbours && firstCornerBetween(neighbours.index, path, origin, end),
  );
  const site = {
    item,
    shape: item.shape as VertexShape,
    path,
    origin,
    ends: [before ?? vertices[0], after ?? vertices[1]],
  };
  if (isOnEdge) return [{ ...site, index: next, remove: 0, before, after }];
  const count = path.vertices.length;
  const sites = Array.from({ length: next - previous - 1 }, (_, step): Site<I> => ({
    ...site,
    index: (previous + 1 + step + count) % count,
    remove: 1,
  }));
  sites[0].before = before;
  sites[sites.length - 1].after = after;
  return sites;
}

/** A corner that is edited has a site of its own, and one between two sites is gained only once. */
function dropNeedlessCorners(sites: Site[], origins: Position[]): void {
  const gained = new Map<Path, Position[]>();
  for (const site of sites) {
    for (const side of ['before', 'after'] as const) {
      const corner = site[side];
      if (!corner) continue;
      const taken = gained.get(site.path) ?? origins;
      if (taken.some((other) => isSameSpot(other, corner))) site[side] = undefined;
      else gained.set(site.path, [...taken, corner]);
    }
  }
}

/** The sites for each place, the item's own first; or why its neighbours cannot follow. */
export function findSites<I extends Item>(
  item: I,
  places: VertexPlace[],
  neighbours?: Neighbours<I>,
): Site<I>[][] | Refusal {
  const sharing = item.shape.kind === 'polygon' ? neighbours : undefined;
  const taken = new Map<Position[], Set<number>>();
  // Two of the places may be one corner, stored twice.
  const isNew = ({ path, index, remove }: Site): boolean => {
    if (!remove) return true;
    const indexes = taken.get(path.vertices) ?? new Set();
    if (indexes.has(index)) return false;
    taken.set(path.vertices, indexes.add(index));
    return true;
  };
  const groups: Site<I>[][] = [];
  for (const place of places) {
    const own = sitesAt(item, place, sharing).filter(isNew);
    if (!own.length) continue;
    const others = sharing ? placesAt(sharing.index, place.position) : [];
    if (others.some((other) => other.item !== item && !sharing!.mayChange(other.item)))
      return { code: 'lockedNeighbour' };
    const isOwnPath = ({ item: owner, place: { path } }: (typeof others)[number]): boolean =>
      owner === item && path.part === place.path.part && path.ring === place.path.ring;
    const followers = others
      .filter((other) => !isOwnPath(other))
      .flatMap((other) => sitesAt(other.item, other.place, sharing));
    groups.push([...own, ...followers.filter(isNew)]);
  }
  dropNeedlessCorners(
    groups.flat(),
    places.map(({ position }) => position),
  );
  return groups;
}

function inPathOrder(a: Site, b: Site): number {
  const along = ({ path, index, origin }: Site): number =>
    planeDistance(vertexAt(path, index - 1) ?? origin, origin);
  return (
    a.path.part - b.path.part ||
    a.path.ring - b.path.ring ||
    a.index - b.index ||
    a.remove - b.remove ||
    along(a) - along(b)
  );
}

/** The sites of each item, in the order of its vertices. */
export function sitesByItem<I extends Item>(sites: Site<I>[]): Site<I>[][] {
  const byItem = new Map<I, Site<I>[]>();
  for (const site of sites) {
    if (!byItem.has(site.item)) byItem.set(site.item, []);
    byItem.get(site.item)!.push(site);
  }
  return Array.from(byItem.values(), (own) => own.sort(inPathOrder));
}

/** One splice for each run of neighbouring sites of one item. Where `moveTo` gives nothing, the vertex goes. */
export function splicesOf(sites: Site[], moveTo: (origin: Position) => Position | undefined): Splice[] {
  const splices: Splice[] = [];
  for (const { path, index, remove, origin, before, after } of sites) {
    const { part, ring } = path;
    const altitude = vertexAt(path, remove ? index : index - 1)?.altitude;
    const insert = [before, moveTo(origin), after]
      .filter((vertex) => !!vertex)
      .map(({ lat, lng }) => (altitude === undefined ? { lat, lng } : { lat, lng, altitude }));
    const last = splices.at(-1);
    if (last?.part === part && last.ring === ring && last.index + last.remove === index) {
      last.remove += remove;
      last.insert.push(...insert);
    } else {
      splices.push({ part, ring, index, remove, insert });
    }
  }
  return splices;
}
