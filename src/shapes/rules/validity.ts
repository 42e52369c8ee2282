import { countContacts } from '../../geometry/contacts.js';
import { ringContains } from '../../geometry/containment.js';
import { overlaps, treeOf } from '../../geometry/path-tree.js';
import { edgeMiddle } from '../../geometry/vertex-path.js';
import { splicedPath, type Draft } from '../edits/draft.js';
import { partsOf, pathsOf, splicedStretch, type Path } from '../paths.js';
import type { Shape } from '../types.js';

type RuleCode = 'crossing' | 'holeOutside';

export function changedStretches(draft: Draft): [before: Path, after: Path] {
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
  const isReplaced = (path: object, edge: number): boolean =>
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

export const validityFault = (draft: Draft): RuleCode | undefined =>
  draft.splice ? spliceFault(draft) : shapeFault(draft);
