// Finds a vertex that can be pulled outwards without a crossing, so that the guard accepts every move.
import { along, pixelsApart } from './screen.mjs';

/** Pixels. With a whole coast in view, a press may take any vertex this near. */
const GRAB_RADIUS = 2;
/** Pixels ahead and aside, which cover a drag and the places that it may snap to. */
const STOPS = [
  { ahead: 22, aside: 10 },
  { ahead: 22, aside: -10 },
  { ahead: 92, aside: 0 },
];
const REACH = 110;
const CANDIDATES = 1000;
const MOST_TRIED = 60;

const side = (a, b, c) => Math.sign((b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x));
const cross = (a, b, c, d) => side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0;

/** At most `count` items, evenly chosen. */
export function sampleOf(items, count) {
  const stride = Math.ceil(items.length / count);
  return items.filter((_, index) => index % stride === 0);
}

function isClear(points, from, direction) {
  const pointAt = (index) => points.at(index % points.length);
  const isNear = ({ x, y }) => Math.abs(x - from.x) < REACH && Math.abs(y - from.y) < REACH;
  const near = [];
  points.forEach((point, index) => isNear(point) && near.push(index));
  const grabbable = near.filter((index) => pixelsApart(points[index], from) <= GRAB_RADIUS);
  const sideways = { x: direction.y, y: -direction.x };
  const stops = STOPS.map(({ ahead, aside }) => along(along(from, direction, ahead), sideways, aside));

  const crosses = (moved, anchor, stop) =>
    near.some(
      (edge) =>
        points[edge] !== moved &&
        pointAt(edge + 1) !== moved &&
        cross(anchor, stop, points[edge], pointAt(edge + 1)),
    );
  return sampleOf(grabbable, MOST_TRIED).every((index) =>
    [pointAt(index - 1), pointAt(index + 1)].every(
      (anchor) => !stops.some((stop) => crosses(points[index], anchor, stop)),
    ),
  );
}

/** The furthest point of a ring in a direction that has a clear way on, and is not among those `taken`. */
export function findClearWay(points, direction, taken) {
  const outwardness = ({ x, y }) => x * direction.x + y * direction.y;
  const found = sampleOf(points, CANDIDATES)
    .sort((a, b) => outwardness(b) - outwardness(a))
    .find((point) => !taken.includes(point) && isClear(points, point, direction));
  if (!found) throw new Error(`No vertex of this ring of ${points.length} can be pulled clear of the rest.`);
  return found;
}
