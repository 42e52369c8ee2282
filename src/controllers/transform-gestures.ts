import type { Position } from '../geometry/position.js';
import { rotationBetween } from '../geometry/rotation.js';
import { computeDistanceBetween, computeHeading, computeOffsetOrigin } from '../geometry/sphere.js';
import { isInView, unitAt, type View } from '../maps/view.js';
import { lazy } from '../shapes/edits/draft.js';
import { carryShape } from '../shapes/edits/transform.js';
import type { Mapping } from '../shapes/kinds/kind.js';
import { pathsOf } from '../shapes/paths.js';
import { clamp, planeDistance } from '../shapes/plane.js';
import { isBetterSnap, SNAP_REACH, type Snap } from '../shapes/search/snap-result.js';
import type { Shape } from '../shapes/types.js';
import type { Edit, Gesture, Input, Item, Layout } from './gesture.js';
import type { EditOptions } from './options.js';
import { sketchItems } from './sketches.js';

/** How many of the vertices nearest the pointer may snap while shapes move. */
const SNAPPING_VERTICES = 32;

/** Takes a snapshot of the items. The function returned makes the edits for one transform of it. */
export function transformer(
  items: Item[],
  sketches: Shape[] | undefined,
): (apply: (shape: Shape) => Shape, turn?: number) => Edit[] {
  const shapes = items.map((item) => item.shape);
  return (apply, turn) =>
    items.map((item, index) => {
      const previous = shapes[index];
      const draft = {
        previous,
        shape: lazy(() => apply(previous)),
        motion: 'rigid' as const,
        coarse: sketches && apply(sketches[index]),
      };
      return { item, draft, turn };
    });
}

/** Brings a size within the limits, which give way for a shape that is outside them already. */
export function limitSize(size: number, current: number, smallest: number, options: EditOptions): number {
  const { minSize = 0, maxSize = Infinity } = options;
  return clamp(size, Math.min(current, Math.max(minSize, smallest)), Math.max(current, maxSize));
}

function snappingVertices(shapes: Shape[], grab: Position, view: View): Position[] {
  return shapes
    .flatMap((shape) =>
      shape.kind === 'circle' ? shape.center : pathsOf(shape).flatMap((path) => path.vertices),
    )
    .filter((vertex) => isInView(view, view.toPixel(vertex)))
    .map((vertex) => ({ vertex, distance: planeDistance(grab, vertex) }))
    .sort((a, b) => a.distance - b.distance)
    .slice(0, SNAPPING_VERTICES)
    .map(({ vertex }) => vertex);
}

/** The items keep their bearing at `center`, and the point that was grabbed stays under the pointer. */
export function moveGesture(
  items: Item[],
  center: Position,
  grab: Position,
  startView: View,
  layoutAt: (center: Position) => Layout = () => ({ handles: [] }),
): Gesture {
  const sketches = sketchItems(items, startView);
  const edit = transformer(items, sketches);
  const exclude = new Set(items.flatMap((item) => [item, item.overlay]));
  const vertices = lazy(() => snappingVertices(sketches ?? items.map((item) => item.shape), grab, startView));

  function bringing(from: Position, to: Position): Mapping | undefined {
    const moved = computeOffsetOrigin(to, computeDistanceBetween(center, from), computeHeading(center, from));
    if (!moved) return undefined;
    const rotation = rotationBetween(center, moved);
    return (position) => (position === from ? { ...from, lat: to.lat, lng: to.lng } : rotation(position));
  }

  function bestSnap(mapping: Mapping, { position, view, snapper }: Input): [Position, Snap] | undefined {
    const reach = SNAP_REACH * unitAt(view, position);
    let best: [Position, Snap] | undefined;
    for (const vertex of snapper ? vertices() : []) {
      const snap = snapper!({ position: mapping(vertex), reach, exclude });
      if (snap && isBetterSnap(snap, best?.[1])) best = [vertex, snap];
    }
    return best;
  }

  return {
    action: 'move',
    propose(input) {
      const free = bringing(grab, input.position);
      if (!free) return undefined;
      const [vertex, snap] = bestSnap(free, input) ?? [];
      const mapping = (snap && bringing(vertex!, snap.position)) ?? free;
      return { edits: edit((shape) => carryShape(shape, mapping)), layout: layoutAt(mapping(center)), snap };
    },
  };
}
