// What the editor adds to a bare pen: snapping, rules and measures.
import { wordRefusal } from '../../controllers/strings.js';
import type { Position } from '../../geometry/position.js';
import { simplify } from '../../geometry/simplify.js';
import type { Stage } from '../../maps/stage.js';
import { metresInPixel, unitAt, type View } from '../../maps/view.js';
import { countContacts } from '../../shapes/crossings.js';
import { draftOf } from '../../shapes/draft.js';
import { pathsOf } from '../../shapes/paths.js';
import { planeDistance } from '../../shapes/plane.js';
import { checkEdit, type Refusal } from '../../shapes/rules.js';
import { SNAP_REACH, type Snap } from '../../shapes/snap-result.js';
import type { Arm } from '../../shapes/snap.js';
import type { Shape } from '../../shapes/types.js';
import type { Workspace } from '../workspace.js';
import { POINTS_NEEDED, type DrawingKind } from './drawn-shape.js';
import type { PenOptions } from './pen.js';

/** Pixels by which a freehand line may differ from the stroke. */
const STROKE_TOLERANCE = 2;
/** A stroke is a loop when its ends are nearer than this share of its length. */
const LOOP_GAP = 0.4;
/** How many vertices may go from the ends of a loop that was drawn past its start. */
const MOST_OVERSHOOT = 8;

function crossesItself(path: Position[], closed: boolean): boolean {
  const line = { part: 0, ring: 0, vertices: path, closed, geodesic: false };
  return countContacts(line, [line]).crossings > 0;
}

/** A freehand stroke becomes a polygon if it is more or less a loop, and otherwise a line. */
export function tidyStroke(stroke: Position[], view: View): Shape {
  const path = simplify(stroke, STROKE_TOLERANCE * metresInPixel(view, stroke[0]));
  const length = path.slice(1).reduce((sum, vertex, index) => sum + planeDistance(path[index], vertex), 0);
  const gap = planeDistance(path[0], path.at(-1)!);
  if (gap < SNAP_REACH * view.unit && path.length > 3) path.pop();
  if (path.length < 3 || gap > LOOP_GAP * length) return { kind: 'polyline', path };
  for (let dropped = 0; dropped <= Math.min(MOST_OVERSHOOT, path.length / 3); dropped++) {
    for (let fromStart = 0; fromStart <= dropped; fromStart++) {
      const ring = path.slice(fromStart, path.length - dropped + fromStart);
      if (ring.length > 2 && !crossesItself(ring, true)) return { kind: 'polygon', parts: [[ring]] };
    }
  }
  return { kind: 'polygon', parts: [[path]] };
}

function armsFor(kind: DrawingKind, placed: Position[]): Arm[] {
  if (POINTS_NEEDED[kind] || placed.length < 2) return [];
  const last: Arm = [placed.at(-1)!, placed.at(-2)];
  return kind === 'polygon' && placed.length > 2 ? [last, [placed[0], placed[1]]] : [last];
}

export function drawingAids(
  workspace: Workspace,
  stage: Stage,
  kind: DrawingKind,
  asNewShape: boolean,
): Pick<PenOptions, 'snap' | 'allows'> {
  const snapper = workspace.snapper();
  let snap: Snap | undefined;

  /** An unfinished polygon is judged as the line that it is so far. */
  function findRefusal(shape: Shape, isFinished: boolean): Refusal | undefined {
    const { options } = workspace;
    const { within, allowCrossing } = options;
    const isWhole =
      isFinished || shape.kind === 'rectangle' || shape.kind === 'area' || shape.kind === 'circle';
    if (!asNewShape || (kind === 'freehand' && isFinished)) return undefined;
    // The rules that turn on the final outline wait until the neighbours have trimmed it.
    if (isFinished && !options.noOverlap) return checkEdit(draftOf(workspace.dress(shape)), 'draw', options);
    if (isWhole) {
      const maxArea = options.noOverlap ? undefined : options.maxArea;
      return checkEdit(draftOf(shape), 'draw', { within, allowCrossing, maxArea });
    }
    const path = pathsOf(shape)[0].vertices;
    if (kind === 'polygon' && !allowCrossing && crossesItself(path, false)) return { code: 'crossing' };
    return checkEdit(draftOf({ kind: 'polyline', path: path.slice(-2) }), 'draw', { within });
  }

  return {
    snap(position, placed, view) {
      const query = { position, reach: SNAP_REACH * unitAt(view, position), arms: armsFor(kind, placed) };
      snap = stage.viewport.pointer.keys.altKey ? undefined : snapper?.(query);
      return snap?.position ?? position;
    },
    allows(shape, step, position, view) {
      const refusal = findRefusal(shape, step === 'finish');
      if (step !== 'preview') {
        if (refusal) workspace.reject(refusal, workspace.action, position);
        return !refusal;
      }
      const hasExtent = pathsOf(shape)[0].vertices.length > 1;
      const measures = hasExtent ? workspace.measure(draftOf(shape)) : undefined;
      const text = refusal ? wordRefusal(refusal, workspace.strings) : measures;
      stage.feedback.show(view, { position, text, isRefusal: !!refusal, snap });
      if (hasExtent && !refusal)
        workspace.events.emit('input', { shapes: [shape], action: workspace.action });
      return !refusal;
    },
  };
}
