import { circleConstraint, lineConstraint } from '../anchors/constraints.js';
import type { Position } from '../geometry/position.js';
import { metresInPixel, screenAngle, screenDirection, shiftByPixels, type View } from '../maps/view.js';
import type { Box } from '../shapes/edits/box.js';
import { rotateShape } from '../shapes/edits/transform.js';
import { tidyAngle } from '../shapes/kinds/follow.js';
import { boundsCenter } from '../shapes/kinds/rectangle.js';
import {
  planeDistance,
  planeHeading,
  planeMove,
  planeOffset,
  turnClockwise,
  type Point,
} from '../shapes/plane.js';
import type { Gesture, Handle, Host, Item, Layout } from './gesture.js';
import { sketchItems } from './sketches.js';
import { fillIn } from './strings.js';
import { limitSize, transformer } from './transform-gestures.js';

/** Clockwise from the top. */
const SIDES = ['n', 'ne', 'e', 'se', 's', 'sw', 'w', 'nw'];
const CURSORS = ['ns-resize', 'nesw-resize', 'ew-resize', 'nwse-resize'];
const CENTER = { x: 0, y: 0 };
const UNFLIPPED = { x: 1, y: 1 };
/** Pixels. */
const STALK_LENGTH = 32;
const SHORTEST_SIDE_WITH_HANDLE = 40;
const ROTATION_STEP = 15;

const placeOf = (side: string): Point => ({
  x: Number(side.includes('e')) - Number(side.includes('w')),
  y: Number(side.includes('n')) - Number(side.includes('s')),
});

export interface BoxSubject {
  host: Host;
  items: Item[];
  /** Pixels between the shapes and a padded frame. */
  clearance: number;
}

const padding = (box: Box, { clearance }: BoxSubject, view: View): number =>
  box.padded ? clearance * view.unit : 0;

/** Turns the scale that the pointer asks for into one that keeps the aspect, if need be, and the limits. */
function allowedScale(asked: Point, place: Point, box: Box, keepsAspect: boolean, limit: SizeLimit): Point {
  const { size } = box;
  const limited = (scale: number, side: number): number =>
    side ? ((scale < 0 ? -1 : 1) * limit(Math.abs(scale) * side, side)) / side : scale;
  if (!keepsAspect) {
    return { x: place.x ? limited(asked.x, size.x) : 1, y: place.y ? limited(asked.y, size.y) : 1 };
  }
  // For a corner this is the pointer's place along the diagonal.
  const [weightX, weightY] = [(place.x * size.x) ** 2, (place.y * size.y) ** 2];
  const along = (asked.x * weightX + asked.y * weightY) / (weightX + weightY);
  const scale = Number.isNaN(along) ? 1 : limited(limited(along, size.x), size.y);
  return { x: place.x ? scale : Math.abs(scale), y: place.y ? scale : Math.abs(scale) };
}

type SizeLimit = (size: number, current: number) => number;

function resizeGesture(subject: BoxSubject, box: Box, side: string, startView: View): Gesture {
  const { host, items } = subject;
  const place = placeOf(side);
  const edit = transformer(items, sketchItems(items, startView));
  // Stretched one way, a circle or an area among other shapes would stop being one.
  const isRigidInForm = items.length > 1 && items.some(({ shape }) => /area|circle/.test(shape.kind));
  return {
    action: 'resize',
    propose({ position, view, shiftKey, altKey }) {
      const anchor = altKey ? CENTER : { x: -place.x, y: -place.y };
      const pixel = metresInPixel(view, position);
      const asked = box.scaleTo(place, anchor, position, padding(box, subject, view));
      const limit: SizeLimit = (size, current) => limitSize(size, current, pixel, host.options());
      const scale = allowedScale(asked, place, box, !!shiftKey || isRigidInForm, limit);
      const scaled = box.scaled(anchor, scale, pixel / 10);
      const flip = { x: Math.sign(scale.x), y: Math.sign(scale.y) };
      return { edits: edit(scaled.apply), layout: layOutBox(subject, scaled.box, view, flip, side) };
    },
  };
}

const turnAbout = (center: Position, position: Position, degrees: number): Position =>
  planeMove(center, turnClockwise(planeOffset(center, position), degrees));

function rotateGesture(subject: BoxSubject, box: Box, start: Position, startView: View): Gesture {
  const edit = transformer(subject.items, sketchItems(subject.items, startView));
  const [{ shape: first }, second] = subject.items;
  // A rectangle's middle on the map is not quite its centre, about which it turns into an area of that exact angle.
  const pivot = first.kind === 'rectangle' && !second ? boundsCenter(first.bounds) : box.center;
  return {
    action: 'rotate',
    propose({ position, view, shiftKey }) {
      const free = box.angle + planeHeading(box.center, position) - planeHeading(box.center, start);
      const angle = tidyAngle(shiftKey ? Math.round(free / ROTATION_STEP) * ROTATION_STEP : free);
      const turn = angle - box.angle;
      const layout = layOutBox(
        subject,
        box.turned(turn),
        view,
        UNFLIPPED,
        '',
        turnAbout(box.center, start, turn),
      );
      const edits = edit((shape) => rotateShape(shape, pivot, turn), turn);
      return { edits, layout, angle, isNoChange: !tidyAngle(turn) };
    },
  };
}

/**
 * The handles and frame of a box, as a function of the view alone. During a gesture, `flip` keeps each handle on
 * its own side of a mirrored shape, `heldSide` is never hidden, and `knob` is where the rotation handle is.
 */
export function layOutBox(
  subject: BoxSubject,
  box: Box,
  view: View,
  flip = UNFLIPPED,
  heldSide = '',
  knob?: Position,
): Layout {
  const { host, items } = subject;
  const { resize, rotate } = host.options();
  const strings = host.strings();
  const pad = padding(box, subject, view);
  const points = SIDES.map(placeOf).map(({ x, y }) => box.point({ x: x * flip.x, y: y * flip.y }, pad));
  const handles: Handle[] = [];

  SIDES.forEach((side, index) => {
    const position = points[index];
    const isEdge = side.length === 1;
    const halfSide = planeDistance(position, points[(index + 1) % 8]) / view.unit;
    if (resize === false || (isEdge && halfSide * 2 < SHORTEST_SIDE_WITH_HANDLE && side !== heldSide)) return;
    const { x, y } = placeOf(side);
    const outward = box.angle + screenAngle({ x: x * flip.x, y: -y * flip.y });
    const eighths = Math.round(screenAngle(screenDirection(view, position, outward)) / 45);
    handles.push({
      name: `resize-${side}`,
      position,
      look: 'resize',
      title: fillIn(strings.resize, { side: strings.sides.split(',')[index] }),
      cursor: CURSORS[(eighths + 8) % 4],
      constraint: isEdge ? lineConstraint(box.center, position, { geodesic: box.geodesic }) : undefined,
      begin: (startView) => resizeGesture(subject, box, side, startView),
    });
  });

  const line = box.padded ? [...points, points[0]] : [points[0]];
  if (rotate !== false && items.every((item) => item.canRotate)) {
    const outward = box.size.y || pad ? planeHeading(box.center, points[0]) : box.angle;
    const position =
      knob ?? shiftByPixels(view, points[0], screenDirection(view, points[0], outward), STALK_LENGTH);
    line.push(position);
    handles.push({
      name: 'rotate',
      position,
      look: 'rotate',
      title: strings.rotate,
      cursor: 'grab',
      constraint: circleConstraint(box.center, position),
      begin: (startView) => rotateGesture(subject, box, position, startView),
      nudge: ({ x, y }) => turnAbout(box.center, position, x + y),
    });
  }
  return { handles, frame: handles.length && line.length > 1 ? { kind: 'polyline', path: line } : undefined };
}
