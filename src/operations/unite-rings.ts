// A fast union of the many overlapping rings that make a buffer. Unlike `combine`, it need not keep the input's
// vertices or node shared borders, so it passes nearby rings directly to Clipper.
import { area, FillRule, type Path64, type Paths64, type Point64 } from 'clipper2-ts';
import { axesAt, fromLocal, toLocal } from '../geometry/local-axes.js';
import { longitudeStep } from '../geometry/longitude.js';
import { latitudeOfMercatorY, mercatorY } from '../geometry/mercator.js';
import { findParents, measureRing, type MeasuredRing } from '../geometry/nesting.js';
import { EARTH_RADIUS, RADIANS, wrapDegrees, type Position } from '../geometry/position.js';
import { computeDistanceBetween } from '../geometry/sphere.js';
import type { PolygonShape } from '../shapes/types.js';
import { runClipper } from './clip.js';
import { combine } from './combine.js';
import { TILT } from './sheet.js';

/** Metres. Rings share a plane if each starts within this distance of the first. */
const PLANE_REACH = 1_000_000;

/** The number of Clipper's integer steps in one tolerance. */
const UNITS_PER_TOLERANCE = 8;

/** In Clipper's integer steps. Rounding can open a hole this narrow between two rings that meet along an edge. */
const WIDEST_SLIVER = 4;

/** How many items are united in one call. Each may cross every other, so larger groups would be slower. */
const UNITED_AT_ONCE = 16;

/**
 * Unites neighbouring items first. Edges inside their union are then gone, and are not compared with the other items.
 */
function uniteInGroups<Item>(items: Item[], unite: (group: Item[]) => Item): Item {
  if (items.length <= UNITED_AT_ONCE) return unite(items);
  const unions = Array.from({ length: Math.ceil(items.length / UNITED_AT_ONCE) }, (_, group) =>
    unite(items.slice(group * UNITED_AT_ONCE, (group + 1) * UNITED_AT_ONCE)),
  );
  return uniteInGroups(unions, unite);
}

/** Converts between positions and a plane in which the rings' edges are straight. */
interface Grid {
  toPoint(position: Position): Point64;
  toPosition(point: Point64): Position;
}

/** The plane is sheared for the same reason as a `Sheet`. */
const shearedPoint = (x: number, y: number): Point64 => ({ x: Math.round(x), y: Math.round(y + TILT * x) });

function gnomonicGrid(origin: Position, unitMetres: number): Grid {
  const axes = axesAt(origin);
  const scale = EARTH_RADIUS / unitMetres;
  return {
    toPoint(position) {
      const { east, north, up } = toLocal(axes, position);
      return shearedPoint((east * scale) / up, (north * scale) / up);
    },
    toPosition: ({ x, y }) => fromLocal(axes, x, y - TILT * x, scale),
  };
}

function mercatorGrid(origin: Position, unitMetres: number): Grid {
  const originY = mercatorY(origin.lat);
  const scale = (EARTH_RADIUS * RADIANS) / unitMetres;
  return {
    toPoint: ({ lat, lng }) =>
      shearedPoint(longitudeStep(origin.lng, lng) * scale, (mercatorY(lat) - originY) * scale),
    toPosition: ({ x, y }) => ({
      lat: latitudeOfMercatorY(originY + (y - TILT * x) / scale),
      lng: wrapDegrees(origin.lng + x / scale),
    }),
  };
}

function isSliver(path: Path64): boolean {
  let perimeter = 0;
  let previous = path[path.length - 1];
  for (const point of path) {
    perimeter += Math.sqrt((point.x - previous.x) ** 2 + (point.y - previous.y) ** 2);
    previous = point;
  }
  return Math.abs(area(path)) <= (perimeter / 2) * WIDEST_SLIVER;
}

function partsOfRings(outers: Position[][], holes: Position[][], geodesic: boolean): Position[][][] {
  if (outers.length === 1) return [[...outers, ...holes]];
  const measure = (ring: Position[]): MeasuredRing => measureRing(ring, geodesic);
  const parts = new Map(outers.map((outer) => [measure(outer), [outer]]));
  for (const [hole, outer] of findParents(holes.map(measure), [...parts.keys()], geodesic))
    parts.get(outer)!.push(hole.vertices);
  return [...parts.values()];
}

function uniteInPlane(rings: Position[][], geodesic: boolean, toleranceMetres: number): PolygonShape {
  const grid = (geodesic ? gnomonicGrid : mercatorGrid)(rings[0][0], toleranceMetres / UNITS_PER_TOLERANCE);
  const paths = uniteInGroups<Paths64>(
    rings.map((ring) => [ring.map(grid.toPoint)]),
    (group) => runClipper('Union', FillRule.Positive, group.flat(), []).filter((path) => !isSliver(path)),
  );
  const outers: Position[][] = [];
  const holes: Position[][] = [];
  for (const path of paths) (area(path) > 0 ? outers : holes).push(path.map(grid.toPosition));
  return { kind: 'polygon', geodesic, parts: partsOfRings(outers, holes, geodesic) };
}

function groupByPlane(rings: Position[][]): Position[][][] {
  const groups: Position[][][] = [];
  for (const ring of rings) {
    const group = groups.find(([first]) => computeDistanceBetween(first[0], ring[0]) <= PLANE_REACH);
    if (group) group.push(ring);
    else groups.push([ring]);
  }
  return groups;
}

/**
 * Unites the areas inside counter-clockwise rings into one polygon, or none. Each ring must fit in a plane.
 * A ring of great circles must stay within 7,000 km of its first vertex, and a ring of rhumb lines within 90° of
 * longitude.
 */
export function uniteRings(rings: Position[][], geodesic: boolean, toleranceMetres: number): PolygonShape[] {
  const unions = groupByPlane(rings)
    .map((group) => uniteInPlane(group, geodesic, toleranceMetres))
    .filter(({ parts }) => parts.length > 0);
  if (unions.length <= 1) return unions;
  return uniteInGroups(
    unions.map((union) => [union]),
    (group) => {
      const [first, ...others] = group.flat();
      return combine('Union', first, others, toleranceMetres);
    },
  );
}
