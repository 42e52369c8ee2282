import { guarded, isPromise } from '../../base/app-code.js';
import type { Action, Refusal } from '../../shapes/rules/rules.js';
import type { ShapeId } from '../../shapes/types.js';
import type { Verdict } from '../options.js';
import { awaitsZoneRules, loadedZoneRules, loadZoneRules, needsZoneRules } from '../zones/load-zone-rules.js';
import type { EditorState } from './editor-state.js';
import { announceOutcome, isOutsideSelection, selectAfter } from './outcome.js';
import { isDirection, PendingChange, type Change, type ChangeOrigin } from './pending-change.js';
import {
  changesGeometry,
  describePlan,
  isEmptyPlan,
  planOf,
  rebased,
  recordsOf,
  withExactRings,
  type Plan,
  type ShapeRecord,
} from './plan.js';
import { refuseByRules, refuseByVerdict, refuseLockChange, refusePermission } from './user-rules.js';

/**
 * Every change to an editor's shapes goes through this class, and is made completely or not at all. A change by the
 * user must pass the permissions, the rules and `beforeChange`. A change by the application is not checked. While a
 * change by the user waits, it is `state.pending`, and further changes by the user are refused.
 */
export class ChangeGate {
  readonly #state: EditorState;
  #isClosed = false;

  constructor(state: EditorState) {
    this.#state = state;
    // The code is fetched as soon as an option needs it, so that a change seldom has to wait.
    // After a failure, each change tries again.
    const fetchZoneRules = (): void => void loadZoneRules(state.options);
    state.observe({ onOptions: fetchZoneRules, onShapes: fetchZoneRules });
  }

  /** Why the user may not make a change, if there is a reason. This does not call `beforeChange`. */
  judge(plan: Plan, action: Action, origin: ChangeOrigin = {}): Refusal | undefined {
    const checked = this.#check({ plan, action, origin });
    return 'code' in checked ? checked : undefined;
  }

  /** A change by the user. Returns false if it is refused at once; otherwise it is made, or is pending. */
  propose(given: Plan, action: Action, origin: ChangeOrigin = {}): boolean {
    if (isEmptyPlan(given)) return true;
    const state = this.#state;
    const isGuarded = !state.options.allowCrossing && !origin.keepsGeometry && !origin.history;
    const proposed = { plan: isGuarded ? withExactRings(rebased(given)) : rebased(given), action, origin };
    return state.transact(() => {
      const checked = this.#checkSafely(proposed);
      if ('code' in checked) return this.#refuse(proposed, checked);
      const change = { ...proposed, plan: checked };
      if (awaitsZoneRules(state.options, change)) return this.#awaitZoneRules(change);
      return state.options.beforeChange ? this.#askApplication(change) : this.#commit(change, true);
    });
  }

  /** A change by the application, which is always made. */
  applyFromApp(plan: Plan, action: Action, origin: ChangeOrigin = {}): void {
    if (this.#isClosed) return;
    const change = { plan, action, origin };
    this.#state.transact(() => {
      this.#reconcilePendingWith(change);
      this.#commit(change, false);
    });
  }

  /**
   * If `syncShapes` delivers the change that is waiting for `beforeChange`, commits it now as the user's undo step.
   * Returns whether it did.
   */
  commitPendingIfSynced(sync: Plan): boolean {
    const { pending } = this.#state;
    if (!pending?.isDeliveredBy(sync)) return false;
    return this.#commit(pending.takeForEarlyCommit(), true);
  }

  /** Gives shapes other ids. The `change` event lists the old ids as removed and the new ids as added. */
  changeIds(newIds: ReadonlyMap<ShapeRecord, ShapeId>, action: Action): void {
    const { store, history, events, selection } = this.#state;
    const ids = new Set(newIds.values());
    const records = [...newIds.keys()].filter((record) => store.has(record));
    const plan = planOf({ remove: records.map((record) => ({ ...record })), add: records });
    this.#state.transact(() => {
      if (this.#state.pending?.plan.add.some(({ id }) => ids.has(id))) this.#supersede();
      history.forget(planOf({ add: [...newIds].map(([record, id]) => ({ ...record, id })) }));
      for (const [record, id] of newIds) store.changeId(record, id);
      if (records.length) events.emit('change', describePlan(plan, action));
      if (selection.some((record) => newIds.has(record))) {
        events.emit('selectionchange', { ids: selection.map(({ id }) => id) });
      }
      this.#show(planOf({ add: records }));
    });
  }

  /** Forgets the history, and an undo or redo that is pending. */
  clearHistory(): void {
    this.#state.transact(() => {
      if (isDirection(this.#state.pending?.origin.history)) this.#supersede();
      this.#state.history.clear();
    });
  }

  /** Discards a pending change without firing an event, and ignores all later changes. */
  close(): void {
    this.#isClosed = true;
    const plan = this.#state.pending?.plan;
    this.#state.pending = undefined;
    if (plan) this.#show(plan);
  }

  /** Returns the plan together with the changes that neighbouring shapes need, or the reason to refuse it. */
  #check(change: Change): Plan | Refusal {
    const state = this.#state;
    const { plan, action } = change;
    const { history, copies, isForeign, keepsGeometry } = change.origin;
    if (state.pending) return { code: 'pending' };
    const refusal = refusePermission(state, plan, action, copies);
    // Undo and redo restore shapes that the editor has held before, so the rules are not checked again.
    if (refusal || keepsGeometry || isDirection(history)) return refusal ?? plan;
    const checkRules = (judged: Plan): Refusal | undefined =>
      refuseByRules(state, judged, action, !!copies && !isForeign);
    const zoneRules = needsZoneRules(state.options, change) ? loadedZoneRules() : undefined;
    return (
      refuseLockChange(state, plan) ??
      (zoneRules ? zoneRules.checkZones(state, change, checkRules) : (checkRules(plan) ?? plan))
    );
  }

  #checkSafely(change: Change): Plan | Refusal {
    const { store, history } = this.#state;
    const direction = change.origin.history;
    const nextStep = (): object | undefined => (isDirection(direction) ? history.next(direction) : undefined);
    const step = nextStep();
    const checked = guarded(() => this.#check(change)) ?? { code: 'failed' };
    if ('code' in checked) return checked;
    // The application's own `validate` or `canEdit` may have changed the shapes meanwhile.
    const isStale =
      this.#isClosed ||
      !!this.#state.pending ||
      step !== nextStep() ||
      checked.update.some(({ item, draft }) => item.shape !== draft.previous || !store.has(item)) ||
      checked.remove.some((record) => !store.has(record)) ||
      checked.add.some(({ id }) => store.find(id));
    return isStale ? { code: 'superseded' } : checked;
  }

  /** Holds a change until the zone rules can check it, and then proposes it again. */
  #awaitZoneRules(change: Change): true {
    const pending = (this.#state.pending = new PendingChange(change));
    const proposeAgain = (): boolean => {
      if (!loadedZoneRules()) return this.#refuse(pending, { code: 'loadFailed' });
      // The new plan has records of its own for new shapes, so the pending ones must leave the map.
      this.#show(pending.plan);
      return this.propose(pending.plan, pending.action, pending.origin);
    };
    void loadZoneRules(this.#state.options).then(() => this.#resume(pending, proposeAgain));
    this.#show(change.plan);
    return true;
  }

  #askApplication(change: Change): boolean {
    const state = this.#state;
    const pending = (state.pending = new PendingChange(change));
    const asked = guarded(() => ({
      answer: state.options.beforeChange!(describePlan(change.plan, change.action)),
    }));
    const answer = asked ? asked.answer : false;
    if (!isPromise(answer)) return this.#onVerdict(pending, answer);
    answer.then(
      (verdict) => this.#onVerdict(pending, verdict),
      () => this.#onVerdict(pending, false),
    );
    this.#show(pending.plan);
    return state.pending === pending;
  }

  #onVerdict(pending: PendingChange, verdict: Verdict): boolean {
    return this.#resume(pending, () => {
      const refusal = refuseByVerdict(verdict);
      if (refusal) return this.#refuse(pending, refusal);
      const plan = rebased(pending.plan);
      return isEmptyPlan(plan) || this.#commit({ ...pending, plan }, true);
    });
  }

  /** Ends the wait and calls `proceed`, unless the change has been superseded or discarded meanwhile. */
  #resume(pending: PendingChange, proceed: () => boolean): boolean {
    if (this.#state.pending !== pending) return false;
    return this.#state.transact(() => {
      this.#state.pending = undefined;
      return proceed();
    });
  }

  #refuse({ plan, action, origin, committedEarly }: Change, refusal: Refusal): false {
    if (committedEarly) this.#state.history.forget(committedEarly);
    this.#show(plan);
    this.#state.reject(refusal, action);
    origin.onRefused?.();
    return false;
  }

  #supersede(): void {
    const pending = this.#state.pending!;
    this.#resume(pending, () => this.#refuse(pending, { code: 'superseded' }));
  }

  /** A change by the application wins over a pending change to the same shapes. */
  #reconcilePendingWith(fromApp: Change): void {
    const { pending } = this.#state;
    if (!pending) return;
    const { add } = pending.plan;
    if (pending.reconcileWith(fromApp)) this.#show(planOf({ add }));
    else this.#supersede();
  }

  #commit({ plan, action, origin }: Change, isByUser: boolean): true {
    const state = this.#state;
    const { history, store } = state;
    const disturbed = [...plan.remove, ...plan.update.filter(changesGeometry).map(({ item }) => item)];
    state.interrupt(disturbed);
    if (isDirection(origin.history)) history.advance(origin.history, plan);
    else if (origin.history === 'reset') history.clear();
    else if (origin.history === 'skip') history.forget(plan);
    else history.record(plan, isByUser, state.options.historyLimit);
    store.apply(plan);
    state.events.emit('change', describePlan(plan, action));
    this.#show(plan);
    const isUndoOrRedo = isDirection(origin.history);
    selectAfter(state, plan, origin.showsResult || (isUndoOrRedo && isOutsideSelection(state, plan)));
    if (origin.showsResult || origin.keepsGeometry || isUndoOrRedo) announceOutcome(state, plan);
    return true;
  }

  #show(plan: Plan): void {
    const records = recordsOf(plan);
    this.#state.notify((observer) => observer.onShapes?.(records));
  }
}
