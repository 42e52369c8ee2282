import { changedKeys, type Direction } from '../../shapes/history.js';
import { sameGeometry } from '../../shapes/kinds/kinds.js';
import type { Action } from '../../shapes/rules/rules.js';
import type { Shape, ShapeId } from '../../shapes/types.js';
import {
  changesGeometry,
  isEmptyPlan,
  planOf,
  rebased,
  recordsOf,
  type Plan,
  type ShapeRecord,
} from './plan.js';

/** Where a change comes from, and how the gate should treat it. */
export interface ChangeOrigin {
  /** `skip` adds no undo step, and stops older steps from reverting the change. `reset` starts a new history. */
  history?: Direction | 'skip' | 'reset';
  /** Selects and announces the result. */
  showsResult?: boolean;
  /** For new shapes that are copies: their originals. */
  copies?: ShapeRecord[];
  /** The originals are another editor's, whose rules may be different. */
  isForeign?: boolean;
  /** Only a lock or a type changes, so the rules for geometry are not checked. */
  keepsGeometry?: boolean;
  /** Called after a refusal, whether at once or later. */
  onRefused?(): void;
}

export interface Change {
  plan: Plan;
  action: Action;
  origin: ChangeOrigin;
  /** The part that was committed before the verdict, because `syncShapes` delivered it. */
  committedEarly?: Plan;
}

export const isDirection = (history: ChangeOrigin['history']): history is Direction =>
  history === 'undo' || history === 'redo';

/** The shape that each id will have after the plan. It is undefined for a removed shape. */
function resultsOf({ add, update, remove }: Plan): Map<ShapeId, Shape | undefined> {
  return new Map([
    ...remove.map(({ id }) => [id, undefined] as const),
    ...add.map(({ id, shape }) => [id, shape] as const),
    ...update.map(({ item, draft }) => [item.id, draft.shape()] as const),
  ]);
}

const isSameResult = (a: Shape | undefined, b: Shape | undefined): boolean =>
  a && b ? sameGeometry(a, b) : a === b;

/**
 * The part of a pending change that is still to be made, or undefined if the application's change contradicts it. A
 * part that both changes agree on is left out. That often happens when a server replies before the verdict.
 */
function remainderOf(pending: Plan, fromApp: Plan): Plan | undefined {
  const results = resultsOf({ ...fromApp, update: fromApp.update.filter(changesGeometry) });
  for (const [id, wanted] of resultsOf(pending)) {
    if (results.has(id) && !isSameResult(results.get(id), wanted)) return undefined;
  }
  return {
    add: pending.add.filter(({ id }) => !results.has(id)),
    update: pending.update.filter(({ item }) => !results.has(item.id)),
    remove: pending.remove.filter(({ id }) => !results.has(id)),
  };
}

/** Whether a sync includes all of a pending change. It may include more, such as a name for a new shape. */
function includesChange(sync: Plan, pending: Plan): boolean {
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

function shareAnId(a: Plan, b: Plan): boolean {
  const ids = new Set(recordsOf(a).map(({ id }) => id));
  return recordsOf(b).some(({ id }) => ids.has(id));
}

/**
 * A change by the user that waits, for the answer of `beforeChange` or for the code of a rule. The application can
 * change the shapes meanwhile, so `plan` is the part that is still to be made.
 */
export class PendingChange implements Change {
  plan: Plan;
  readonly action: Action;
  origin: ChangeOrigin;
  committedEarly: Plan | undefined;

  constructor({ plan, action, origin }: Change) {
    this.plan = plan;
    this.action = action;
    this.origin = origin;
  }

  /** Whether a sync would make all that is left of this change. */
  isDeliveredBy(sync: Plan): boolean {
    return !isEmptyPlan(this.plan) && includesChange(sync, this.plan);
  }

  /** Returns the whole change, to be committed now. After that, this object only waits for the verdict. */
  takeForEarlyCommit(): Change {
    const { origin } = this;
    this.committedEarly = rebased(this.plan);
    this.plan = planOf({});
    this.origin = { onRefused: origin.onRefused };
    return { plan: this.committedEarly, action: 'sync', origin };
  }

  /** Drops what a change by the application already does. Returns false if the two changes contradict each other. */
  reconcileWith({ plan: fromApp, origin: { history } }: Change): boolean {
    // A pending undo or redo is valid only while its step is still the next one, and is unchanged.
    const losesItsStep =
      isDirection(this.origin.history) && (history !== 'skip' || shareAnId(this.plan, fromApp));
    const remainder = losesItsStep || history === 'reset' ? undefined : remainderOf(this.plan, fromApp);
    if (remainder) this.plan = remainder;
    return !!remainder;
  }
}
