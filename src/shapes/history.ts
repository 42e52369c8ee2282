import { finishDraft, splicedPath, spliceDraft, type Draft } from './edits/draft.js';
import type { Splice } from './paths.js';
import type { Shape, VertexShape } from './types.js';

/** One state of a shape, as a function of the state that it replaces. */
export type Revision = (current: Shape) => Shape;

const DEFAULT_HISTORY_LIMIT = 200;

// Made here, away from the draft, so that a revision holds on to nothing but its own argument.
const bySplice =
  (splice: Splice): Revision =>
  (current) =>
    finishDraft(spliceDraft(current as VertexShape, splice));
const byReplacing =
  (shape: Shape): Revision =>
  () =>
    shape;

/** The ways back and forward. For a vertex edit they hold only the vertices that changed. */
export function revisionsOf(draft: Draft): [undo: Revision, redo: Revision] {
  const { splice } = draft;
  if (!splice) return [byReplacing(draft.previous!), byReplacing(draft.shape())];
  const removed = splicedPath(draft).vertices.slice(splice.index, splice.index + splice.remove);
  return [bySplice({ ...splice, remove: splice.insert.length, insert: removed }), bySplice(splice)];
}

export class History<Step> {
  readonly done: Step[] = [];
  readonly undone: Step[] = [];

  record(step: Step, limit = DEFAULT_HISTORY_LIMIT): void {
    this.done.push(step);
    this.done.splice(0, this.done.length - limit);
    this.undone.length = 0;
  }

  /** Moves one step back or forward, and returns it for the caller to carry out. */
  take(direction: 'undo' | 'redo'): Step | undefined {
    const [from, to] = direction === 'undo' ? [this.done, this.undone] : [this.undone, this.done];
    const step = from.pop();
    if (step) to.push(step);
    return step;
  }
}
