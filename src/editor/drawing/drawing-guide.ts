import { snapReach } from '../../controllers/options.js';
import { describeRefusal } from '../../controllers/strings.js';
import type { Position } from '../../geometry/position.js';
import type { ScreenProjection } from '../../maps/screen-projection.js';
import { hasFixedPointCount } from '../../pen/drawn-shape.js';
import type { PenGuide, PenStep } from '../../pen/pen.js';
import { draftOf } from '../../shapes/edits/draft.js';
import { countVertices, pathsOf, type Path } from '../../shapes/paths.js';
import { planeDistance } from '../../shapes/plane.js';
import type { Action, Refusal } from '../../shapes/rules/rules.js';
import type { Snap } from '../../shapes/search/snap-result.js';
import { findSnap, type Arm, type Snapper, type SnapQuery } from '../../shapes/search/snap.js';
import type { SpatialIndex } from '../../shapes/search/spatial-index.js';
import type { Shape } from '../../shapes/types.js';
import { withLazyShapes } from '../events.js';
import type { DrawOptions } from '../options.js';
import type { EditorParts } from '../view/editor-parts.js';
import { loadedAids } from '../view/aids-loader.js';
import { measureText } from '../view/wording.js';
import type { Aim } from './aims.js';
import type { DrawingMethod } from './drawing-methods.js';
import { checkNewShape } from './drawing-rules.js';
import type { NumberEntry } from './number-entry.js';
import type { Tracer } from './tracer.js';

/** The toolbar's buttons of these names replace Shift and Alt, for users without a keyboard. */
export interface DrawingSwitches {
  angles: boolean;
  trace: boolean;
}

export interface DrawingTask extends DrawOptions {
  method: DrawingMethod;
  switches: DrawingSwitches;
}

/** A point this near to a path is on it. In the Mercator plane, this is about a centimetre. */
const ON_PATH = 1e-7;
/** A typed edge that misses the first vertex by less than this share of its length closes the shape. */
const CLOSING_SHARE = 1e-3;

/** The edges to which the next edge can snap at a right angle. */
function armsFor(method: DrawingMethod, placed: Position[]): Arm[] {
  if (hasFixedPointCount(method) || placed.length < 2) return [];
  const last: Arm = [placed.at(-1)!, placed.at(-2)];
  return method.isRing && placed.length > 2 ? [last, [placed[0], placed[1]]] : [last];
}

/** Applies the editor's snapping, typed numbers, tracing and rules to each point of a pen, and shows the measures. */
export class DrawingGuide implements PenGuide {
  /** Where the pointer or the crosshair last was, and how many points had been placed by then. */
  #pointed: { position: Position; count: number } | undefined;
  readonly #parts: EditorParts;
  readonly #task: DrawingTask;
  readonly #numbers: NumberEntry;
  readonly #action: Action;
  #snapper: Snapper | undefined;
  #tracer: Tracer | undefined;
  #snap: Snap | undefined;
  #isConstrained = false;

  constructor(parts: EditorParts, task: DrawingTask, numbers: NumberEntry) {
    this.#parts = parts;
    this.#task = task;
    this.#numbers = numbers;
    this.#action = parts.state.actionOf();
    this.#snapper = parts.state.snapper();
  }

  /** A line that cuts or splits a shape never traces, because it must cross the shape. */
  get canTrace(): boolean {
    const { method, asNewShape, startFrom } = this.#task;
    return !!this.#parts.state.options.trace && method.input === 'vertices' && !!(asNewShape || startFrom);
  }

  get mostPoints(): number | undefined {
    const { maxVertices, asNewShape } = this.#task;
    return maxVertices ?? (asNewShape ? this.#parts.state.options.maxVertices : undefined);
  }

  /** Reads the option `snap` again, and the overlays that it names. */
  refreshSnapping(): void {
    this.#snapper = this.#parts.state.snapper();
  }

  aimAfter(placed: readonly Position[]): Aim | undefined {
    const { aims } = this.#task.method;
    return aims[Math.min(placed.length, aims.length) - 1];
  }

  /** Where the user last pointed. If the pointer has not moved since the last point, that point is returned. */
  lastPointed(placed: Position[]): Position {
    return this.#pointed?.count === placed.length ? this.#pointed.position : placed.at(-1)!;
  }

  startNear(position: Position): Position | undefined {
    const { startFrom = [] } = this.#task;
    return [...startFrom].sort((a, b) => planeDistance(a, position) - planeDistance(b, position))[0];
  }

  typedAim(placed: Position[]): Position | undefined {
    return this.#numbers.hasNumbers ? this.lastPointed(placed) : undefined;
  }

  snap(position: Position, placed: Position[], projection: ScreenProjection): Position {
    const { state, attachment } = this.#parts;
    const { method, switches } = this.#task;
    const { altKey, shiftKey } = attachment.input.keys;
    const tracer = this.#activeTracer();
    const reach = snapReach(state.options, projection, position);
    const points = placed.length > 2 && (!method.isRing || tracer) ? [placed[0]] : [];
    const query = { position, reach, arms: armsFor(method, placed), points };
    const snap = altKey ? undefined : this.#findSnap(query);
    const pointer = snap?.position ?? position;
    const request = {
      placed,
      pointer,
      projection,
      typed: this.#numbers.typed,
      isHeld: shiftKey || switches.angles,
    };
    const constrained = this.aimAfter(placed)?.constrain(request);
    if (placed.length) tracer?.follow(placed, position, projection.unit);
    this.#pointed = { position, count: placed.length };
    this.#isConstrained = !!constrained;
    this.#snap = constrained ? undefined : snap;
    if (!constrained) return pointer;
    return this.#closesByNumbers(placed, constrained) ? placed[0] : constrained;
  }

  via(placed: Position[], position: Position): Position[] {
    return this.#isConstrained ? [] : (this.#activeTracer()?.via(placed, position) ?? []);
  }

  allows(shape: Shape, step: PenStep, position: Position, projection: ScreenProjection): boolean {
    const { state, attachment } = this.#parts;
    const refusal = this.#findRefusal(shape, step);
    if (step !== 'preview') {
      if (refusal) state.reject(refusal, this.#action, position);
      return !refusal;
    }
    const hasExtent = pathsOf(shape)[0].vertices.length > 1;
    const measures = hasExtent ? measureText(state, draftOf(shape)) : undefined;
    const text = refusal ? describeRefusal(refusal, state.strings) : measures;
    attachment.feedback.show(projection, { position, text, isRefusal: !!refusal, snap: this.#snap });
    if (this.#task.method.input !== 'stroke')
      state.notify((observer) => observer.onDrafts?.([draftOf(shape)]));
    if (hasExtent && !refusal)
      state.events.emit('input', withLazyShapes({ shapes: () => [shape] }, this.#action));
    return !refusal;
  }

  #closesByNumbers(placed: Position[], position: Position): boolean {
    const { method } = this.#task;
    const canClose = method.input === 'vertices' && placed.length >= method.fewestPoints;
    if (!canClose || !this.#numbers.hasNumbers) return false;
    return planeDistance(placed[0], position) < planeDistance(placed.at(-1)!, position) * CLOSING_SHARE;
  }

  #findRefusal(shape: Shape, step: PenStep): Refusal | undefined {
    const { state } = this.#parts;
    const { method, asNewShape } = this.#task;
    if (state.pending) return { code: 'pending' };
    if (method.input === 'vertices' && countVertices(shape) > (this.mostPoints ?? Infinity))
      return { code: 'tooManyVertices' };
    return asNewShape ? checkNewShape(state.options, method, shape, step === 'finish') : undefined;
  }

  /** Points must land on a border to follow it, so tracing snaps even if the option `snap` is off. */
  #findSnap(query: SnapQuery): Snap | undefined {
    if (this.#snapper || !this.#isTracing) return this.#snapper?.(query);
    return findSnap(query, {
      indexes: [this.#parts.state.store.index as SpatialIndex<unknown>],
      rightAngles: false,
    });
  }

  get #isTracing(): boolean {
    return this.canTrace && this.#task.switches.trace && !this.#parts.attachment.input.keys.altKey;
  }

  #activeTracer(): Tracer | undefined {
    const code = this.#isTracing ? loadedAids() : undefined;
    const pathsAt = (position: Position): Path[] => this.#findSnap({ position, reach: ON_PATH })?.paths ?? [];
    return code && (this.#tracer ??= new code.Tracer(pathsAt));
  }
}
