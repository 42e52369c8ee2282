import type { Position } from '../geometry/position.js';
import { unitAt } from '../maps/view.js';
import { samePlace } from '../shapes/check.js';
import { draftOf, spliceDraft } from '../shapes/draft.js';
import { mapPaths, partsOf, vertexAt, type Path, type VertexShape } from '../shapes/paths.js';
import type { Refusal } from '../shapes/rules.js';
import { SNAP_REACH } from '../shapes/snap-result.js';
import type { Arm } from '../shapes/snap.js';
import type { Edit, Gesture, Host, Item, Layout, Proposal, Site } from './gesture.js';
import { spotName, type Spot } from './vertex-spots.js';

function findSites(host: Host, item: Item, spot: Spot, isDeletion: boolean): Site[] | Refusal {
  const { path, index, isOnEdge, position } = spot;
  const own = {
    item,
    path,
    index: index + Number(isOnEdge),
    remove: Number(!isOnEdge),
    before: [],
    after: [],
  };
  return host.share?.(own, position, isDeletion) ?? [own];
}

/** Puts a vertex at each site, or with none takes the site's vertex away. */
function editSite({ item, path, index, remove, before, after }: Site, vertex?: Position): Edit {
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

const refused = (refusal: Refusal): Proposal => ({ edits: [], layout: { handles: [] }, refusal });

/** Moves the vertex at a spot, or on an edge inserts one and moves that. */
export function vertexGesture(
  host: Host,
  item: Item,
  spot: Spot,
  layoutAt: (at: Position) => Layout,
): Gesture {
  const { path, index, isOnEdge } = spot;
  const action = isOnEdge ? 'insert-vertex' : 'move-vertex';
  const sites = findSites(host, item, spot, false);
  if (!Array.isArray(sites)) return { action, propose: () => refused(sites) };
  const exclude = new Set(sites.flatMap((site) => [site.item, site.item.overlay]));
  const arms = armsAt(sites[0]);
  return {
    action,
    leavesActive: spotName({ path, index: index + Number(isOnEdge), isOnEdge: false }),
    propose({ position, view, snapper }) {
      const snap = snapper?.({ position, reach: SNAP_REACH * unitAt(view, position), exclude, arms });
      const vertex = snap?.position ?? position;
      const edits = sites.map((site) => editSite(site, vertex));
      return {
        edits,
        layout: layoutAt(vertex),
        snap,
        isNoChange: !isOnEdge && samePlace(vertex, spot.position),
      };
    },
  };
}

/** A ring with no vertex to spare goes as a whole, unless it is the shape's last. */
function deleteAt(site: Site): Edit | undefined {
  const { item, path } = site;
  const left = path.vertices.length - site.remove + site.before.length + site.after.length;
  if (left >= (path.closed ? 3 : 2)) return editSite(site);
  const shape = item.shape as VertexShape;
  if (!path.ring && partsOf(shape).length === 1) return undefined;
  const without = (other: Path): Position[] => (other === path ? [] : other.vertices);
  return { item, draft: draftOf(mapPaths(shape, without), shape) };
}

export function deletionGesture(host: Host, item: Item, spot: Spot): Gesture {
  return {
    action: 'delete-vertex',
    propose() {
      const sites = findSites(host, item, spot, true);
      if (!Array.isArray(sites)) return refused(sites);
      const edits = sites.filter((site) => site.remove).map(deleteAt);
      if (edits.includes(undefined)) return refused({ code: 'tooFewVertices' });
      return { edits: edits as Edit[], layout: { handles: [] } };
    },
  };
}
