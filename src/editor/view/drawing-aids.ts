// What the editor adds to a bare pen: snapping, rules and measures.
import { snapReach } from '../../controllers/options.js';
import { describeRefusal } from '../../controllers/strings.js';
import { crossesItself } from '../../geometry/contacts.js';
import type { Position } from '../../geometry/position.js';
import { DRAWING_KINDS, withDrawType, type DrawingKind } from '../../pen/drawn-shape.js';
import type { PenOptions } from '../../pen/pen.js';
import { draftOf } from '../../shapes/edits/draft.js';
import { sizeOf } from '../../shapes/kinds/kinds.js';
import { pathsOf } from '../../shapes/paths.js';
import { checkEdit, type Refusal } from '../../shapes/rules/rules.js';
import type { Snap } from '../../shapes/search/snap-result.js';
import type { Arm } from '../../shapes/search/snap.js';
import type { Shape } from '../../shapes/types.js';
import { withLazyShapes } from '../events.js';
import type { EditorState } from '../state/editor-state.js';
import type { EditorParts } from './editor-parts.js';
import { measureText } from './wording.js';

function armsFor(kind: DrawingKind, placed: Position[]): Arm[] {
  if (DRAWING_KINDS[kind].pointsNeeded || placed.length < 2) return [];
  const last: Arm = [placed.at(-1)!, placed.at(-2)];
  return kind === 'polygon' && placed.length > 2 ? [last, [placed[0], placed[1]]] : [last];
}

/**
 * Tells the user early what the door for changes would refuse, while they can still mend it. An unfinished polygon is
 * judged as the line that it is so far.
 */
function findRefusal(
  state: EditorState,
  kind: DrawingKind,
  shape: Shape,
  isFinished: boolean,
): Refusal | undefined {
  const { options } = state;
  const { within, allowCrossing, noOverlap, maxSize } = options;
  if (kind === 'freehand' && isFinished) return undefined;
  // The rules that turn on the final outline wait until the neighbours have trimmed it.
  if (isFinished && !noOverlap) return checkEdit(draftOf(withDrawType(shape, options)), 'draw', options);
  if (isFinished || sizeOf(shape)) {
    const maxArea = noOverlap ? undefined : options.maxArea;
    return checkEdit(draftOf(shape), 'draw', { within, allowCrossing, maxArea, maxSize });
  }
  const path = pathsOf(shape)[0].vertices;
  if (kind === 'polygon' && !allowCrossing && crossesItself(path, false)) return { code: 'crossing' };
  return checkEdit(draftOf({ kind: 'polyline', path: path.slice(-2) }), 'draw', { within });
}

export function drawingAids(
  { state, attachment }: EditorParts,
  kind: DrawingKind,
  asNewShape: boolean,
): Pick<PenOptions, 'snap' | 'allows'> {
  const snapper = state.snapper();
  const action = state.actionOf();
  let snap: Snap | undefined;

  return {
    snap(position, placed, projection) {
      const reach = snapReach(state.options, projection, position);
      const points = kind === 'polyline' && placed.length > 2 ? [placed[0]] : [];
      const isSuspended = attachment.input.keys.altKey;
      snap = isSuspended ? undefined : snapper?.({ position, reach, arms: armsFor(kind, placed), points });
      return snap?.position ?? position;
    },
    allows(shape, step, position, projection) {
      const broken = asNewShape ? findRefusal(state, kind, shape, step === 'finish') : undefined;
      const refusal = state.pending ? { code: 'pending' } : broken;
      if (step !== 'preview') {
        if (refusal) state.reject(refusal, action, position);
        return !refusal;
      }
      const hasExtent = pathsOf(shape)[0].vertices.length > 1;
      const measures = hasExtent ? measureText(state, draftOf(shape)) : undefined;
      const text = refusal ? describeRefusal(refusal, state.strings) : measures;
      attachment.feedback.show(projection, { position, text, isRefusal: !!refusal, snap });
      if (hasExtent && !refusal)
        state.events.emit('input', withLazyShapes({ shapes: () => [shape] }, action));
      return !refusal;
    },
  };
}
