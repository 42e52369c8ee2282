import type { Position } from '../geometry/position.js';
import type { ShapeInput } from './check.js';
import { countContacts, ON_EDGE, ringContains, surfaceContains } from './crossings.js';
import { describeEdit, draftArea, draftOf, splicedPath, type Draft } from './draft.js';
import { nearestEdge } from './nearest.js';
import { overlaps, treeOf } from './path-tree.js';
import { countEdges, edgeMiddle, partsOf, pathsOf, splicedStretch, type Path } from './paths.js';
import type { Shape } from './types.js';

/** What the user did: `'move'`, `'resize'`, `'rotate'`, `'move-vertex'` and so on. */
export type Action = string;

export interface ProposedEdit {
  /** Built when it is first read. */
  readonly shape: Shape;
  /** Absent for a new shape. */
  readonly previous?: Shape;
  readonly action: Action;
}

/** Limits on what the user may do. A shape that already breaks one can still be edited towards keeping it. */
export interface Rules {
  /** Lets a polygon cross itself, and a hole leave it. */
  allowCrossing?: boolean;
  /** A polygon, rectangle, area or circle that shapes must stay inside. */
  within?: ShapeInput;
  /** Square metres. */
  minArea?: number;
  maxArea?: number;
  /** Returns the reason to refuse an edit, or nothing to allow it. It runs on every frame of a drag. */
  validate?(edit: ProposedEdit): string | undefined | null | void;
}

export type RuleCode = 'crossing' | 'holeOutside' | 'outside' | 'tooSmall' | 'tooLarge';

export interface Refusal<Code = string> {
  code: Code | 'custom';
  /** Given only by the application; otherwise the code picks the wording. */
  reason?: string;
}

/** These keep a shape's area and how its edges meet. */
const RIGID_ACTIONS = ['move', 'rotate', 'duplicate', 'paste'];

function changedStretches(draft: Draft): [before: Path, after: Path] {
  const path = splicedPath(draft);
  const { before, after } = splicedStretch(path, draft.splice!);
  return [
    { ...path, vertices: before, closed: false },
    { ...path, vertices: after, closed: false },
  ];
}

/** Looks only at the edges that the splice changes. */
function spliceFault(draft: Draft): RuleCode | undefined {
  const edited = splicedPath(draft);
  const { index, remove } = draft.splice!;
  const count = edited.vertices.length;
  const [before, after] = changedStretches(draft);
  const swept = { ...edited, vertices: [...before.vertices, ...after.vertices.slice(1, -1).reverse()] };
  const rings = pathsOf(draft.previous!).filter(
    (ring) => ring.vertices.length && overlaps(treeOf(ring), treeOf(swept)),
  );
  const isReplaced = (path: Path, edge: number): boolean =>
    path === edited && (edge - index + 1 + count) % count <= remove;
  const was = countContacts(before, rings, isReplaced);
  const is = countContacts(after, rings, isReplaced);
  if (is.crossings > was.crossings || is.crossings + is.touches > was.crossings + was.touches) {
    return 'crossing';
  }
  if (was.crossings) return undefined;
  // An edge can also jump over a whole ring between two frames.
  const jumped = rings.find((ring) => {
    const probe = edgeMiddle(ring, 0);
    const isOwnHole = ring.part === edited.part && edited.ring === 0;
    return ring !== edited && ringContains(swept, probe) && (!isOwnHole || ringContains(edited, probe));
  });
  return jumped && (jumped.ring ? 'holeOutside' : 'crossing');
}

/** Rings that `other` has too cross the same in both, and are passed over. */
function countFaults(shape?: Shape, other?: Shape): { crossings: number; strayHoles: number } {
  const faults = { crossings: 0, strayHoles: 0 };
  if (shape?.kind !== 'polygon') return faults;
  const common = new Set(other && pathsOf(other).map((ring) => ring.vertices));
  const rings = pathsOf(shape).filter((ring) => ring.vertices.length);
  for (const ring of rings) {
    const near = rings.filter((next) => overlaps(treeOf(next), treeOf(ring)));
    if (!common.has(ring.vertices)) faults.crossings += countContacts(ring, near).crossings;
    if (!ring.ring) continue;
    const around = near.filter(
      (next) => next !== ring && next.part === ring.part && ringContains(next, edgeMiddle(ring, 0)),
    );
    if (around.length !== 1 || around[0] !== partsOf(shape)[ring.part][0]) faults.strayHoles++;
  }
  return faults;
}

function shapeFault(draft: Draft): RuleCode | undefined {
  const is = countFaults(draft.shape(), draft.previous);
  if (!is.crossings && !is.strayHoles) return undefined;
  const was = countFaults(draft.previous, draft.shape());
  if (is.crossings > was.crossings) return 'crossing';
  return is.strayHoles > was.strayHoles ? 'holeOutside' : undefined;
}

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

function leavesBoundary(draft: Draft, boundary: Shape): boolean {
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
  if (isWithin(draft.sketch ?? draft.shape(), boundary)) return false;
  if (previous && wasOutside.get(previous)?.boundary !== boundary) {
    wasOutside.set(previous, { boundary, outside: !isWithin(previous, boundary) });
  }
  return !previous || !wasOutside.get(previous)!.outside;
}

function areaFault(draft: Draft, { minArea = 0, maxArea = Infinity }: Rules): RuleCode | undefined {
  const area = draftArea(draft);
  const before = draft.previous ? draftArea(draftOf(draft.previous)) : undefined;
  const slack = area * 1e-9;
  if (area + slack < Math.min(minArea, before ?? Infinity)) return 'tooSmall';
  return area - slack > Math.max(maxArea, before ?? 0) ? 'tooLarge' : undefined;
}

function findFault(draft: Draft, action: Action, rules: Rules): RuleCode | undefined {
  const { kind } = draft.splice || draft.sketch ? draft.previous! : draft.shape();
  const isRigid = RIGID_ACTIONS.includes(action);
  if (kind === 'polygon' && !rules.allowCrossing && !isRigid && action !== 'resize') {
    const fault = draft.splice ? spliceFault(draft) : shapeFault(draft);
    if (fault) return fault;
  }
  if (rules.within && leavesBoundary(draft, rules.within as Shape)) return 'outside';
  const hasAreaLimit = rules.minArea !== undefined || rules.maxArea !== undefined;
  const hasArea = kind !== 'polyline' && kind !== 'point';
  return hasAreaLimit && hasArea && !(isRigid && draft.previous) ? areaFault(draft, rules) : undefined;
}

/** `rules.within` must have been through `checkShape`. */
export function checkEdit(draft: Draft, action: Action, rules: Rules): Refusal<RuleCode> | undefined {
  const code = findFault(draft, action, rules);
  if (code) return { code };
  const reason = rules.validate?.(describeEdit(draft, action));
  return reason ? { code: 'custom', reason } : undefined;
}
