// The handles of circles and points, which have a centre and no box.
import { lineConstraint } from '../anchors/constraints.js';
import { EARTH_RADIUS, RADIANS, wrapDegrees, type Position } from '../geometry/position.js';
import { computeDistanceBetween, computeOffset } from '../geometry/sphere.js';
import { metresInPixel } from '../maps/view.js';
import { draftOf } from '../shapes/edits/draft.js';
import type { CircleShape, PointShape } from '../shapes/types.js';
import type { Gesture, Handle, Host, Item, Layout } from './gesture.js';
import { limitSize, moveGesture } from './transform-gestures.js';

/** On the centre's parallel, which is straight on the map. A circle too wide for that has it on the meridian. */
function rimPoint({ center, radius }: CircleShape, side: number): Position {
  const sine = Math.sin(radius / EARTH_RADIUS / 2) / Math.cos(center.lat * RADIANS);
  if (sine > Math.SQRT1_2) return computeOffset(center, radius, center.lat > 0 ? 180 : 0);
  return { lat: center.lat, lng: wrapDegrees(center.lng + (side * 2 * Math.asin(sine)) / RADIANS) };
}

function radiusGesture(host: Host, item: Item, circle: CircleShape): Gesture {
  return {
    action: 'resize',
    propose({ position, view }) {
      const diameter = 2 * computeDistanceBetween(circle.center, position);
      const smallest = 2 * metresInPixel(view, position);
      const radius = limitSize(diameter, 2 * circle.radius, smallest, host.options()) / 2;
      const resized = { ...circle, radius };
      const side = wrapDegrees(position.lng - circle.center.lng) < 0 ? -1 : 1;
      return {
        edits: [{ item, draft: draftOf(resized, circle) }],
        layout: layOutRound(host, item, resized, side),
      };
    },
  };
}

export function layOutRound(host: Host, item: Item, shape: CircleShape | PointShape, side = 1): Layout {
  const { move, resize } = host.options();
  const strings = host.strings();
  const isCircle = shape.kind === 'circle';
  const center = isCircle ? shape.center : shape.position;
  const movedTo = (to: Position): Layout =>
    layOutRound(host, item, isCircle ? { ...shape, center: to } : { ...shape, position: to });
  const handles: Handle[] = [];
  if (move !== false) {
    handles.push({
      name: 'center',
      position: center,
      look: 'vertex',
      title: strings.center,
      cursor: 'move',
      begin: (view) => moveGesture([item], center, center, view, movedTo),
    });
  }
  if (!isCircle || resize === false) return { handles };
  const position = rimPoint(shape, side);
  handles.push({
    name: 'radius',
    position,
    look: 'resize',
    title: strings.radius,
    cursor: 'ew-resize',
    constraint: lineConstraint(center, rimPoint({ ...shape, radius: shape.radius || 1 }, 1)),
    begin: () => radiusGesture(host, item, shape),
  });
  return { handles, frame: { kind: 'polyline', path: [center, position] } };
}
