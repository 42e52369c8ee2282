import type { Position } from '../../geometry/position.js';
import { vertexAt } from '../../geometry/vertex-path.js';
import { mapPaths, partsOf, type Path } from '../paths.js';
import type { Refusal } from '../rules/rules.js';
import type { Arm } from '../search/snap.js';
import type { VertexShape } from '../types.js';
import { draftOf, spliceDraft } from './draft.js';
import type { Edit, Item } from './edit.js';
import { shareVertex, type Neighbours, type Site } from './shared-borders.js';

/** A vertex, or a point on the edge that follows it. */
export interface VertexPlace {
  path: Path;
  index: number;
  position: Position;
  isOnEdge: boolean;
}

/** The move of one vertex, planned from the shapes as they were when it began. */
export interface VertexMove<I extends Item = Item> {
  /** The item, then the neighbours that follow it. */
  items: I[];
  arms: Arm[];
  /** Where the moved vertex is in its path afterwards. */
  vertexIndex: number;
  /** The shape's own vertices that it may snap to: a line's other end. */
  snapPoints: Position[];
  editsAt(position: Position): Edit<I>[];
}

function findSites<I extends Item>(
  item: I,
  place: VertexPlace,
  isDeletion: boolean,
  neighbours?: Neighbours<I>,
): Site<I>[] | Refusal {
  const { path, index, isOnEdge, position } = place;
  const own = {
    item,
    path,
    index: isOnEdge ? index + 1 : index,
    remove: isOnEdge ? 0 : 1,
    before: [],
    after: [],
  };
  return neighbours ? shareVertex(neighbours, own, position, isDeletion) : [own];
}

/** Puts a vertex at each site, or with none takes the site's vertex away. */
function editSite<I extends Item>(
  { item, path, index, remove, before, after }: Site<I>,
  vertex?: Position,
): Edit<I> {
  const { part, ring } = path;
  const altitude = (remove ? path.vertices[index] : vertexAt(path, index - 1))?.altitude;
  const placed = vertex
    ? [{ lat: vertex.lat, lng: vertex.lng, ...(altitude !== undefined && { altitude }) }]
    : [];
  const insert = [...before, ...placed, ...after];
  return { item, draft: spliceDraft(item.shape as VertexShape, { part, ring, index, remove, insert }) };
}

function armsAt({ path, index, remove }: Site): Arm[] {
  const arms = [
    [vertexAt(path, index - 1), vertexAt(path, index - 2)],
    [vertexAt(path, index + remove), vertexAt(path, index + remove + 1)],
  ];
  return arms.filter(([neighbour]) => neighbour) as Arm[];
}

/** A ring with no vertex to spare goes as a whole, unless it is the shape's last. */
function deleteAt<I extends Item>(site: Site<I>): Edit<I> | undefined {
  const { item, path } = site;
  const left = path.vertices.length - site.remove + site.before.length + site.after.length;
  if (left >= (path.closed ? 3 : 2)) return editSite(site);
  const shape = item.shape as VertexShape;
  if (!path.ring && partsOf(shape).length === 1) return undefined;
  const without = (other: Path): Position[] => (other === path ? [] : other.vertices);
  return { item, draft: draftOf(mapPaths(shape, without), shape) };
}

function otherEnd({ path, index, remove }: Site): Position[] {
  const { vertices, closed } = path;
  if (closed || !remove || vertices.length < 3) return [];
  if (index === 0) return vertices.slice(-1);
  return index + remove === vertices.length ? [vertices[0]] : [];
}

/** Moves the vertex at a place, or on an edge inserts one and moves that. */
export function planVertexMove<I extends Item>(
  item: I,
  place: VertexPlace,
  neighbours?: Neighbours<I>,
): VertexMove<I> | Refusal {
  const sites = findSites(item, place, false, neighbours);
  if (!Array.isArray(sites)) return sites;
  const [own] = sites;
  const snapshots = sites.map((site) => ({ ...site, item: { ...site.item, shape: site.item.shape } }));
  return {
    items: sites.map((site) => site.item),
    arms: armsAt(own),
    vertexIndex: own.index + own.before.length,
    snapPoints: otherEnd(own),
    editsAt: (position) =>
      snapshots.map((site, index) => ({ ...editSite(site, position), item: sites[index].item })),
  };
}

export function planVertexDeletion<I extends Item>(
  item: I,
  place: VertexPlace,
  neighbours?: Neighbours<I>,
): Edit<I>[] | Refusal {
  const sites = findSites(item, place, true, neighbours);
  if (!Array.isArray(sites)) return sites;
  const edits = sites.filter((site) => site.remove).map(deleteAt);
  return edits.every((edit) => !!edit) ? edits : { code: 'tooFewVertices' };
}
