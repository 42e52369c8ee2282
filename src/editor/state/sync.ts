import type { Overlay } from '../../maps/overlays/overlay.js';
import { sameData } from '../../shapes/data.js';
import { changedKeys, revise } from '../../shapes/history.js';
import { geometryOf, sameGeometry } from '../../shapes/kinds/kinds.js';
import type { Shape, ShapeId } from '../../shapes/types.js';
import type { EditorState } from './editor-state.js';
import { planOf, type Plan, type ShapeRecord } from './plan.js';
import type { ShapeStore } from './shape-store.js';

export interface Incoming {
  shape: Shape;
  adopted?: Overlay;
}

const contentKey = ({ id, ...shape }: Shape): string => JSON.stringify(geometryOf(shape as Shape));

/** Gives each shape without an id that of a record which holds the same and which no other shape names. */
function recognise(store: ShapeStore, shapes: Shape[]): Shape[] {
  if (shapes.every(({ id }) => id !== undefined)) return shapes;
  const named = new Set(shapes.map(({ id }) => id));
  const unnamed = new Map<string, ShapeId[]>();
  for (const { id, shape } of store.records) {
    if (!named.has(id)) unnamed.set(contentKey(shape), [...(unnamed.get(contentKey(shape)) ?? []), id]);
  }
  return shapes.map((shape) => {
    const id = shape.id ?? unnamed.get(contentKey(shape))?.shift();
    return id === shape.id ? shape : { ...shape, id };
  });
}

/** What makes the store match a list, and all its records in the order of that list. */
export function planSync(
  { store, options }: EditorState,
  incoming: Incoming[],
): { plan: Plan; records: ShapeRecord[] } {
  const plan = planOf({});
  const given = incoming.map(({ shape }) => shape);
  const records = store.identify(recognise(store, given), options.createId, true).map((shape, index) => {
    const record = store.find(shape.id!);
    if (!record) {
      plan.add.push(store.createRecord(shape, incoming[index].adopted));
      return plan.add.at(-1)!;
    }
    const keys = sameData(record.shape, shape) ? undefined : changedKeys(record.shape, shape);
    // What is the same stays the very same, so that a drag of it can go on.
    if (keys?.size) plan.update.push({ item: record, draft: revise(record.shape, { target: shape, keys }) });
    return record;
  });
  const kept = new Set(records);
  plan.remove = store.records.filter((record) => !kept.has(record));
  return { plan, records };
}

/** Whether a sync brings all of a pending change. It may bring more, such as a name for a new shape. */
export function echoes(sync: Plan, pending: Plan): boolean {
  const added = new Map(sync.add.map(({ id, shape }) => [id, shape]));
  const updated = new Map(sync.update.map(({ item, draft }) => [item, draft.shape()]));
  const removed = new Set(sync.remove);
  return (
    pending.remove.every((record) => removed.has(record)) &&
    pending.add.every(({ id, shape }) => added.has(id) && sameGeometry(shape, added.get(id)!)) &&
    pending.update.every(({ item, draft }) => {
      if (!updated.has(item)) return false;
      const differences = changedKeys(draft.shape(), updated.get(item)!);
      return ![...changedKeys(draft.previous!, draft.shape())].some((key) => differences.has(key));
    })
  );
}
