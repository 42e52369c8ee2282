import { countContacts } from '../geometry/contacts.js';
import { ringContains } from '../geometry/containment.js';
import { treeOf } from '../geometry/path-tree.js';
import type { Position } from '../geometry/position.js';
import { unitAt, type View } from '../maps/view.js';
import { draftArea, draftOf } from '../shapes/edits/draft.js';
import { surfaceContains } from '../shapes/measures.js';
import { nearestEdge, nearestVertex } from '../shapes/search/nearest.js';
import { extentAround, type SpatialIndex } from '../shapes/search/spatial-index.js';
import type { Entry } from './entry.js';

/** Pixels. */
const POINT_REACH = 12;
const LINE_REACH = 6;

/** What a click is for: a point before a line, a line before a surface, and a small surface before a large one. */
export function pickAt(
  index: SpatialIndex<Entry>,
  position: Position,
  view: View,
  isTouch: boolean,
): Entry | undefined {
  const unit = unitAt(view, position) * (isTouch ? 2 : 1);
  const near = index
    .search(extentAround(position, POINT_REACH * unit))
    .filter(({ owner }) => owner.isVisible);
  const nearestOfKind = (kinds: RegExp, find: typeof nearestEdge, pixels: number): Entry | undefined => {
    const paths = near.filter(({ shape }) => kinds.test(shape.kind)).map(({ path }) => path);
    const found = find(paths, position, pixels * unit);
    return near.find(({ path }) => path === found?.path)?.owner;
  };
  const areaOf = ({ shape }: Entry): number => draftArea(draftOf(shape));
  const containing = [...new Set(near.map(({ owner }) => owner))].filter(({ shape }) =>
    surfaceContains(shape, position),
  );
  return (
    nearestOfKind(/point/, nearestVertex, POINT_REACH) ??
    nearestOfKind(/polyline/, nearestEdge, LINE_REACH) ??
    containing.sort((a, b) => areaOf(a) - areaOf(b))[0] ??
    nearestOfKind(/./, nearestEdge, LINE_REACH / 2)
  );
}

/** The entries that have some of their outline inside a quadrilateral. */
export function pickWithin(index: SpatialIndex<Entry>, corners: Position[]): Set<Entry> {
  const box = { part: 0, ring: 0, vertices: corners, closed: true, geodesic: false };
  const touched = index
    .search(treeOf(box))
    .filter(
      ({ owner, path }) =>
        owner.isVisible && (ringContains(box, path.vertices[0]) || countContacts(box, [path]).crossings),
    );
  return new Set(touched.map(({ owner }) => owner));
}
