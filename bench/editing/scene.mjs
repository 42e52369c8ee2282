// Lays out what a page shows and where the mouse goes, the same for every editor.
import { coastOfAbout } from './borders.mjs';
import { findClearWay, sampleOf } from './clear-way.mjs';
import { along, boxAround, cameraShowing, fromPixel, pixelsApart, toPixel } from './screen.mjs';

/** The three drags go south, west and north. */
const OUTWARDS = [
  { x: 0, y: 1 },
  { x: -1, y: 0 },
  { x: 0, y: -1 },
];
/** Pixels. The first move is past every editor's threshold for a drag. */
const FIRST_MOVE = 24;
const DRAG_LENGTH = 92;
const NEIGHBOUR = { vertices: 1000, pixels: 40, missedBy: 3 };
const GRID_LINES = 24;
const MOST_SAMPLES = 2000;

/** A drag: the pointer comes to `from`, presses, goes to `first`, and then through `moves`. */
export function trackFrom(from, direction, moveCount) {
  const step = (DRAG_LENGTH - FIRST_MOVE) / moveCount;
  const moves = Array.from({ length: moveCount }, (_, index) =>
    along(from, direction, FIRST_MOVE + step * (index + 1)),
  );
  return { from, direction, first: along(from, direction, FIRST_MOVE), moves };
}

const furthest = (points, { x, y }) =>
  points.reduce((best, point) => (point.x * x + point.y * y > best.x * x + best.y * y ? point : best));

/** A real coast, drawn small, which the second half of a drag runs over and ends just beside. */
function neighbourOn(track, camera, coast) {
  const coastCamera = cameraShowing(coast);
  const points = coast.map((vertex) => toPixel(coastCamera, vertex));
  const { left, top, right, bottom } = boxAround(points);
  const scale = NEIGHBOUR.pixels / Math.max(right - left, bottom - top);
  const tip = furthest(points, track.direction);
  const end = along(track.moves.at(-1), track.direction, -NEIGHBOUR.missedBy);
  return points.map(({ x, y }) => fromPixel(camera, along(end, { x: x - tip.x, y: y - tip.y }, scale)));
}

function encloses(points, { x, y }) {
  const crossed = points.filter((a, index) => {
    const b = points.at(index - 1);
    return a.y > y !== b.y > y && x < a.x + ((y - a.y) / (b.y - a.y)) * (b.x - a.x);
  });
  return crossed.length % 2 === 1;
}

/** A point well inside a ring, where a press takes the whole shape. */
function deepInside(points) {
  const outline = sampleOf(points, MOST_SAMPLES);
  const { left, top, right, bottom } = boxAround(outline);
  const grid = Array.from({ length: GRID_LINES ** 2 }, (_, cell) => ({
    x: left + ((right - left) * (cell % GRID_LINES)) / GRID_LINES,
    y: top + ((bottom - top) * Math.floor(cell / GRID_LINES)) / GRID_LINES,
  }));
  return grid
    .filter((point) => encloses(outline, point))
    .map((point) => ({ ...point, depth: Math.min(...outline.map((other) => pixelsApart(point, other))) }))
    .reduce((best, point) => (point.depth > best.depth ? point : best));
}

/** The whole ring in view, three vertex drags of `moveCount` moves, and something for each to snap to. */
export function sceneAround(ring, moveCount) {
  const camera = cameraShowing(ring);
  const points = ring.map((vertex) => toPixel(camera, vertex));
  const starts = [];
  for (const direction of OUTWARDS) starts.push(findClearWay(points, direction, starts));
  const tracks = OUTWARDS.map((direction, index) => trackFrom(starts[index], direction, moveCount));
  const coast = coastOfAbout(NEIGHBOUR.vertices);
  const neighbours = tracks.map((track) => neighbourOn(track, camera, coast));
  return { ring, camera, tracks, neighbours, inside: deepInside(points) };
}
