import { countContacts, ON_EDGE } from '../../geometry/contacts.js';
import { ringContains } from '../../geometry/containment.js';
import type { Position } from '../../geometry/position.js';
import { countEdges, edgeMiddle } from '../../geometry/vertex-path.js';
import { splicedPath, type Draft } from '../edits/draft.js';
import { surfaceContains } from '../measures.js';
import { pathsOf, type Path } from '../paths.js';
import { nearestEdge } from '../search/nearest.js';
import type { Shape } from '../types.js';
import { changedStretches } from './validity.js';

/** Lying on the boundary counts as inside it. */
function staysInside(paths: Path[], boundary: Shape): boolean {
  const border = pathsOf(boundary);
  const isInside = (point: Position): boolean =>
    surfaceContains(boundary, point) || !!nearestEdge(border, point, ON_EDGE * 10);
  return paths.every((path) => {
    if (!path.vertices.every(isInside) || countContacts(path, border).crossings) return false;
    // An edge between two points of the border may still pass outside it.
    for (let edge = 0; edge < countEdges(path); edge++) {
      if (!isInside(edgeMiddle(path, edge))) return false;
    }
    return true;
  });
}

function coversGap(boundary: Shape, covers: (point: Position) => boolean): boolean {
  return pathsOf(boundary).some((ring) => ring.ring && ring.vertices.length && covers(edgeMiddle(ring, 0)));
}

const isWithin = (shape: Shape, boundary: Shape): boolean =>
  staysInside(pathsOf(shape), boundary) && !coversGap(boundary, (point) => surfaceContains(shape, point));

const wasOutside = new WeakMap<Shape, { boundary: Shape; outside: boolean }>();

export function leavesBoundary(draft: Draft, boundary: Shape): boolean {
  if (draft.splice) {
    const [before, after] = changedStretches(draft);
    const swept = {
      ...before,
      closed: true,
      vertices: [...before.vertices, ...[...after.vertices].reverse()],
    };
    const takesInGap = splicedPath(draft).closed && coversGap(boundary, (gap) => ringContains(swept, gap));
    return (takesInGap || !staysInside([after], boundary)) && staysInside([before], boundary);
  }
  const { previous } = draft;
  if (isWithin(draft.coarse ?? draft.shape(), boundary)) return false;
  if (previous && wasOutside.get(previous)?.boundary !== boundary) {
    wasOutside.set(previous, { boundary, outside: !isWithin(previous, boundary) });
  }
  return !previous || !wasOutside.get(previous)!.outside;
}
