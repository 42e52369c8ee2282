import { DEFAULT_COLOR } from '../anchors/look.js';
import type { Position } from '../geometry/position.js';
import { Figure } from '../maps/figure.js';
import type { Stage } from '../maps/stage.js';
import type { View } from '../maps/view.js';
import { draftOf } from '../shapes/edits/draft.js';
import { checkEdit, type Refusal } from '../shapes/rules/rules.js';
import type { Snapper } from '../shapes/search/snap.js';
import type { Edit, Gesture, Host, Input, Item, Layout, Proposal } from './gesture.js';
import { wordRefusal } from './strings.js';

/** One run of a gesture: proposal, rules, overlay, event on each move, and one commit or none at the end. */
export class Session {
  readonly #host: Host;
  readonly #stage: Stage;
  readonly gesture: Gesture;
  readonly #snapper: Snapper | undefined;
  readonly #engaged = new Set<Item>();
  readonly #ghosts = new Map<Item, Figure>();
  #accepted: Proposal | undefined;
  #refusal: { reason: string; view: View; position: Position } | undefined;

  /** `items` are kept from reading their overlays until the end. Only a drag snaps. */
  constructor(host: Host, stage: Stage, gesture: Gesture, items: Item[], isDrag: boolean) {
    this.#host = host;
    this.#stage = stage;
    this.gesture = gesture;
    this.#snapper = isDrag ? host.snapper() : undefined;
    for (const item of items) this.#engage(item);
  }

  involves(item: Item): boolean {
    return this.#engaged.has(item);
  }

  /** `showLayout` is called if the move is allowed, before any listener hears of it. */
  move(input: Input, showLayout: (layout: Layout) => void): void {
    const { action } = this.gesture;
    const { position, view } = input;
    const proposal = this.gesture.propose({ ...input, snapper: input.altKey ? undefined : this.#snapper });
    if (!proposal) return;
    for (const { item } of proposal.edits) this.#engage(item);
    if (this.#isRefused(proposal.refusal ?? this.#check(proposal.edits), view, position)) return;
    this.#accepted = proposal;
    for (const edit of proposal.edits) this.#show(edit);
    showLayout(proposal.layout);
    const text = this.#host.measure?.(proposal, action);
    this.#stage.feedback.show(view, { position, text, snap: proposal.snap });
    this.#host.onInput(proposal.edits, action);
  }

  /** Puts the overlays back unless there is something to commit. Nobody is told before `report` is called. */
  end(wasCancelled: boolean, view: View | undefined): { isCommit: boolean; report(): void } {
    const { feedback, keyboard } = this.#stage;
    const { action } = this.gesture;
    let accepted = wasCancelled || this.#accepted?.isNoChange ? undefined : this.#accepted;
    // The frames were judged by their sketches.
    const exact = accepted?.edits.filter(({ draft }) => draft.coarse);
    const late =
      exact && this.#check(exact.map((edit) => ({ ...edit, draft: { ...edit.draft, coarse: undefined } })));
    if (late) accepted = undefined;
    for (const ghost of this.#ghosts.values()) ghost.remove();
    const committed = new Set(accepted?.edits.map(({ item }) => item));
    for (const item of this.#engaged) {
      item.isEngaged = false;
      if (!committed.has(item)) item.write(item.shape);
    }
    feedback.remove();
    if (late && view) this.#isRefused(late, view, view.center);
    const refusal = this.#refusal;
    if (refusal && !wasCancelled) feedback.flash(refusal.view, refusal.position, refusal.reason);
    if (!accepted) {
      // Whoever follows `input` must not be left showing a shape that is no longer there.
      const restored = this.#accepted?.edits.map(({ item }) => ({
        item,
        draft: draftOf(item.shape, item.shape),
      }));
      return { isCommit: false, report: () => restored && this.#host.onInput(restored, action) };
    }
    if (!refusal) keyboard.announce(this.#host.measure?.(accepted, action) ?? this.#host.strings().edited);
    return { isCommit: true, report: () => this.#host.onCommit(accepted.edits, action) };
  }

  #engage(item: Item): void {
    item.isEngaged = true;
    this.#engaged.add(item);
  }

  #check(edits: Edit[]): Refusal | undefined {
    for (const { draft } of edits) {
      const refusal = checkEdit(draft, this.gesture.action, this.#host.options());
      if (refusal) return refusal;
    }
    return undefined;
  }

  /** Shows a refusal, and reports it unless the last move was refused for the same reason. */
  #isRefused(refusal: Refusal | undefined, view: View, position: Position): boolean {
    const before = this.#refusal?.reason;
    const reason = refusal && wordRefusal(refusal, this.#host.strings());
    this.#refusal = reason === undefined ? undefined : { reason, view, position };
    if (reason === undefined) return false;
    this.#stage.feedback.show(view, { position, text: reason, isRefusal: true });
    if (reason !== before) {
      this.#stage.keyboard.announce(reason);
      this.#host.onRejected({ reason, code: refusal!.code, action: this.gesture.action });
    }
    return true;
  }

  #show({ item, draft }: Edit): void {
    if (!draft.coarse || !item.overlay) return item.show(draft);
    if (!this.#ghosts.has(item)) this.#ghosts.set(item, new Figure(this.#stage.map));
    const color = this.#host.options().theme?.color ?? DEFAULT_COLOR;
    const fill = draft.coarse.kind !== 'polyline' && { fillColor: color, fillOpacity: 0.1 };
    this.#ghosts.get(item)!.show(draft.coarse, { strokeColor: color, strokeWeight: 2, zIndex: 1e6, ...fill });
  }
}
