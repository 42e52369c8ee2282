// What the editor adds to a bare pen: snapping, rules and measures.
import { wordRefusal } from '../../controllers/strings.js';
import { crossesItself } from '../../geometry/contacts.js';
import type { Position } from '../../geometry/position.js';
import type { Stage } from '../../maps/stage.js';
import { unitAt } from '../../maps/view.js';
import { draftOf } from '../../shapes/edits/draft.js';
import { pathsOf } from '../../shapes/paths.js';
import { checkEdit, type Refusal } from '../../shapes/rules/rules.js';
import { SNAP_REACH, type Snap } from '../../shapes/search/snap-result.js';
import type { Arm } from '../../shapes/search/snap.js';
import type { Shape } from '../../shapes/types.js';
import type { Workspace } from '../workspace.js';
import { POINTS_NEEDED, withDrawType, type DrawingKind } from './drawn-shape.js';
import type { PenOptions } from './pen.js';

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
    if (isFinished && !options.noOverlap)
      return checkEdit(draftOf(withDrawType(shape, options)), 'draw', options);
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
