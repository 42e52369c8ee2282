import { sameData } from '../../base/data.js';
import { changedKeys, applyPatch } from '../../shapes/history.js';
import type { ChangeGate } from './change-gate.js';
import type { EditorState } from './editor-state.js';
import { isEmptyPlan, planOf, type Plan, type ShapeRecord } from './plan.js';
import { rememberGivenKeys, resolveList, type Incoming, type ResolvedList } from './sync-list.js';

export interface SyncOptions {
  /** If no shape in the list has the same geometry as before, treat it as another document and start a new history. */
  detectNewDocument?: boolean;
  /** The list may be a copy of the result of `fromGeoJSON`. A shape then keeps a lock or a type that the list lacks. */
  mayBePlain?: boolean;
}

/** The plan that makes the store match a list, and all the records in the order of that list. */
function planSync(
  { store, options }: EditorState,
  { shapes, sources }: ResolvedList,
): { plan: Plan; records: ShapeRecord[] } {
  const plan = planOf({});
  const records = store.assignIds(shapes, options.createId, true).map((shape, index) => {
    const record = store.find(shape.id!);
    if (!record) {
      plan.add.push(store.createRecord(shape, sources[index].adopted));
      return plan.add.at(-1)!;
    }
    const keys = sameData(record.shape, shape) ? undefined : changedKeys(record.shape, shape);
    // Unchanged values keep their identity, so that a drag of the shape can continue.
    if (keys?.size)
      plan.update.push({ item: record, draft: applyPatch(record.shape, { target: shape, keys }) });
    return record;
  });
  const kept = new Set(records);
  plan.remove = store.records.filter((record) => !kept.has(record));
  return { plan, records };
}

/** Makes the editor match a list of shapes, without adding an undo step. */
export function syncWithList(
  state: EditorState,
  gate: ChangeGate,
  incoming: Incoming[],
  options?: SyncOptions,
): void {
  const list = resolveList(state, incoming, options?.mayBePlain);
  state.transact(() => {
    if (list.newIds.size) gate.changeIds(list.newIds, 'sync');
    const firstAttempt = planSync(state, list);
    const hasCommitted = !isEmptyPlan(firstAttempt.plan) && gate.commitPendingIfSynced(firstAttempt.plan);
    const { plan, records } = hasCommitted ? planSync(state, list) : firstAttempt;
    rememberGivenKeys(records, list.sources, list.isPlain);
    const isUnchanged =
      isEmptyPlan(plan) && records.every((record, index) => record === state.store.records[index]);
    if (isUnchanged) return;
    state.store.reorder(records);
    state.notify((observer) => observer.onReorder?.());
    const isNewDocument = options?.detectNewDocument && !list.isSameDocument;
    // Another document may use the same ids for other shapes, so clear the selection. A list of one shape is more
    // likely an edit of the same shape.
    if (isNewDocument && records.length > 1) state.select([], false);
    gate.applyFromApp(plan, 'sync', { history: isNewDocument ? 'reset' : 'skip' });
  });
}
