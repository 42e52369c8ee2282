import { guarded } from '../../maps/guest.js';
import type { Direction } from '../../shapes/history.js';
import type { Action, Refusal } from '../../shapes/rules/rules.js';
import type { ShapeId } from '../../shapes/types.js';
import { isPromise } from '../../shapes/warn.js';
import type { Verdict } from '../options.js';
import type { EditorState } from './editor-state.js';
import { announceOutcome, isOutsideSelection, selectAfter } from './outcome.js';
import { remainderOf, shareAnId } from './pending.js';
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
import { echoes } from './sync.js';
import { refuseByRules, refuseByVerdict, refusePermission } from './user-rules.js';

/** How a change came about. */
export interface ChangeOrigin {
  /** `skip` leaves no step, and keeps undo from reverting the change. `reset` starts a new history. */
  history?: Direction | 'skip' | 'reset';
  /** Selects and announces the result. */
  showsResult?: boolean;
  /** For new shapes that are copies: their originals. */
  copies?: ShapeRecord[];
  /** The originals are another editor's, whose rules may be different. */
  isForeign?: boolean;
  /** The change is to a lock or a type, which the rules are not about. */
  keepsGeometry?: boolean;
  /** Called after a refusal, whether at once or later. */
  onRefused?(): void;
}

interface Proposed {
  plan: Plan;
  action: Action;
  origin: ChangeOrigin;
  /** What a sync has made of it before the verdict. */
  echoed?: Plan;
}

const isDirection = (history: ChangeOrigin['history']): history is Direction =>
  history === 'undo' || history === 'redo';

/**
 * The one door by which an editor's shapes change. The user's changes need permission, the rules and the
 * application's consent; the application's need nothing. Each is made whole or not at all.
 */
export class ChangeGate {
  readonly #state: EditorState;
  #waiting: Proposed | undefined;
  #isClosed = false;

  constructor(state: EditorState) {
    this.#state = state;
  }

  /** Why the user may not make a change, short of asking `beforeChange`. */
  judge(
    plan: Plan,
    action: Action,
    { history, copies, isForeign, keepsGeometry }: ChangeOrigin = {},
  ): Refusal | undefined {
    if (this.#waiting) return { code: 'pending' };
    const refusal = refusePermission(this.#state, plan, action, copies);
    // Undo and redo lead to shapes that have been there before.
    if (refusal || keepsGeometry || isDirection(history)) return refusal;
    return refuseByRules(this.#state, plan, action, !!copies && !isForeign);
  }

  /** A change by the user. Returns false if it is refused at once; otherwise it is made, or is pending. */
  propose(given: Plan, action: Action, origin: ChangeOrigin = {}): boolean {
    if (isEmptyPlan(given)) return true;
    const isGuarded = !this.#state.options.allowCrossing && !origin.keepsGeometry && !origin.history;
    const plan = isGuarded ? withExactRings(rebased(given)) : rebased(given);
    const proposed = { plan, action, origin };
    return this.#state.transact(() => {
      const refusal = this.#judgeSafely(proposed);
      if (refusal) return this.#refuse(proposed, refusal);
      return this.#state.options.beforeChange ? this.#askApplication(proposed) : this.#commit(proposed, true);
    });
  }

  /** A change by the application, which is always made. */
  impose(plan: Plan, action: Action, origin: ChangeOrigin = {}): void {
    if (this.#isClosed) return;
    this.#state.transact(() => {
      this.#makeWayFor(plan, origin);
      this.#commit({ plan, action, origin }, false);
    });
  }

  /**
   * A store often has a pending change before the verdict comes. If a sync brings it, it is made now, as the user's
   * step, so that their undo does not depend on which came first. Returns whether it was.
   */
  takeEcho(sync: Plan): boolean {
    const waiting = this.#waiting;
    if (!waiting || isEmptyPlan(waiting.plan) || !echoes(sync, waiting.plan)) return false;
    const { origin } = waiting;
    const plan = rebased(waiting.plan);
    Object.assign(waiting, { plan: planOf({}), origin: { onRefused: origin.onRefused }, echoed: plan });
    this.#setWaiting(waiting);
    return this.#commit({ plan, action: 'sync', origin }, true);
  }

  /** Gives a shape another id. To listeners, the old one goes and the new one comes. */
  changeId(record: ShapeRecord, id: ShapeId): void {
    const { store, history, events, selection } = this.#state;
    this.#state.transact(() => {
      if (this.#waiting?.plan.add.some((added) => added.id === id)) this.#supersede();
      const plan = planOf({ remove: [{ ...record }], add: [record] });
      history.forget(planOf({ add: [{ ...record, id }] }));
      store.changeId(record, id);
      events.emit('change', describePlan(plan, 'set-id'));
      if (selection.includes(record)) events.emit('selectionchange', { ids: selection.map((one) => one.id) });
      this.#show(planOf({ add: [record] }));
    });
  }

  /** Forgets the history, and an undo or redo that is pending. */
  clearHistory(): void {
    this.#state.transact(() => {
      if (isDirection(this.#waiting?.origin.history)) this.#supersede();
      this.#state.history.clear();
    });
  }

  /** Drops a pending change without a word, and lets no other through. */
  close(): void {
    this.#isClosed = true;
    const plan = this.#waiting?.plan;
    this.#setWaiting(undefined);
    if (plan) this.#show(plan);
  }

  #judgeSafely({ plan, action, origin }: Proposed): Refusal | undefined {
    const { store, history } = this.#state;
    const nextStep = (): object | undefined =>
      isDirection(origin.history) ? history.next(origin.history) : undefined;
    const step = nextStep();
    const judged = guarded(() => ({ refusal: this.judge(plan, action, origin) }));
    if (!judged) return { code: 'failed' };
    // The application's own `validate` or `canEdit` may have changed the shapes meanwhile.
    const isStale =
      this.#isClosed ||
      !!this.#waiting ||
      step !== nextStep() ||
      plan.update.some(({ item, draft }) => item.shape !== draft.previous || !store.has(item)) ||
      plan.remove.some((record) => !store.has(record)) ||
      plan.add.some(({ id }) => store.find(id));
    return judged.refusal ?? (isStale ? { code: 'superseded' } : undefined);
  }

  #askApplication(proposed: Proposed): boolean {
    const state = this.#state;
    this.#setWaiting(proposed);
    const asked = guarded(() => ({
      answer: state.options.beforeChange!(describePlan(proposed.plan, proposed.action)),
    }));
    const answer = asked ? asked.answer : false;
    if (!isPromise(answer)) return this.#conclude(proposed, answer);
    answer.then(
      (verdict) => this.#conclude(proposed, verdict),
      () => this.#conclude(proposed, false),
    );
    this.#show(proposed.plan);
    return this.#waiting === proposed;
  }

  #conclude(proposed: Proposed, verdict: Verdict): boolean {
    if (this.#waiting !== proposed) return false;
    return this.#state.transact(() => {
      this.#setWaiting(undefined);
      const refusal = refuseByVerdict(verdict);
      if (refusal) return this.#refuse(proposed, refusal);
      const plan = rebased(proposed.plan);
      return isEmptyPlan(plan) || this.#commit({ ...proposed, plan }, true);
    });
  }

  #setWaiting(proposed: Proposed | undefined): void {
    this.#waiting = proposed;
    this.#state.pending = proposed?.plan;
  }

  #refuse({ plan, action, origin, echoed }: Proposed, refusal: Refusal): false {
    if (echoed) this.#state.history.forget(echoed);
    this.#show(plan);
    this.#state.reject(refusal, action);
    origin.onRefused?.();
    return false;
  }

  #supersede(): void {
    const waiting = this.#waiting!;
    this.#setWaiting(undefined);
    this.#refuse(waiting, { code: 'superseded' });
  }

  /** The application's word wins over a pending change to the same shapes. */
  #makeWayFor(imposed: Plan, { history }: ChangeOrigin): void {
    const waiting = this.#waiting;
    if (!waiting) return;
    const { plan, origin } = waiting;
    // A pending undo or redo needs its step to stay next, and whole.
    const losesItsStep = isDirection(origin.history) && (history !== 'skip' || shareAnId(plan, imposed));
    const remainder = losesItsStep || history === 'reset' ? undefined : remainderOf(plan, imposed);
    if (!remainder) return this.#supersede();
    waiting.plan = remainder;
    this.#setWaiting(waiting);
    this.#show(planOf({ add: plan.add }));
  }

  #commit({ plan, action, origin }: Proposed, isByUser: boolean): true {
    const state = this.#state;
    const { history, store } = state;
    const disturbed = [...plan.remove, ...plan.update.filter(changesGeometry).map(({ item }) => item)];
    state.interrupt(disturbed);
    if (isDirection(origin.history)) history.advance(origin.history, plan);
    else if (origin.history === 'reset') history.clear();
    else if (origin.history === 'skip') history.forget(plan);
    else history.record(plan, isByUser, state.options.historyLimit);
    store.carryOut(plan);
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
