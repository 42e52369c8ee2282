import { longitudeStep } from '../geometry/longitude.js';
import { latitudeOfMercatorY, mercatorY } from '../geometry/mercator.js';
import { EARTH_RADIUS, RADIANS, wrapDegrees, type Position } from '../geometry/position.js';

/** Places closer than this are one place. It absorbs the rounding of coordinates to seven decimals. */
const TOLERANCE_METRES = 0.01;

/** Mercator's y a centimetre from a pole. Each pole is laid out as a row at this height. */
export const POLE_Y = 1200;

/** Mercator's scale is unbounded, so beyond 89.4° the tolerance shrinks on the ground instead of growing here. */
const MAX_SCALE = 100;

const COLUMNS = 16777216;
const CELL_SIZE = 360 / COLUMNS;

/**
 * What a result does with a node. A `vertex` was given and keeps its numbers. A `corner` was computed and is
 * needed. A `guide` only carries an edge across the plane, and is left out.
 */
export type Role = 'vertex' | 'corner' | 'guide';

/** A place on the Mercator cylinder: x is the longitude and wraps round, and y is in the same units. */
export interface Node {
  /** Counts up, so the first shape's first vertex has the lowest. */
  readonly id: number;
  readonly x: number;
  readonly y: number;
  /** The tolerance at this latitude, in the units of x and y. */
  readonly tolerance: number;
  position: Position;
  role: Role;
  readonly nextInCell: Node | undefined;
}

/** Nodes joined by straight edges. A closed chain ends on the node it starts from. */
export type Chain = Node[];

export const planeY = (lat: number): number => Math.max(-POLE_Y, Math.min(POLE_Y, mercatorY(lat)));

export const isAtPole = (node: Node): boolean => Math.abs(node.y) === POLE_Y;

/** Metres on the ground as a distance in the plane. */
export function planeDistance(metres: number, lat: number): number {
  return (metres / EARTH_RADIUS / RADIANS) * Math.min(MAX_SCALE, 1 / Math.cos(lat * RADIANS));
}

export const toleranceAt = (lat: number): number => planeDistance(TOLERANCE_METRES, lat);

export function keepAsCorner(node: Node): void {
  if (node.role === 'guide') node.role = 'corner';
}

/** Gives a new position the altitude of the edge it lies on, if both ends have one. */
export function withAltitude(position: Position, from: Position, to: Position, fraction: number): Position {
  if (position.altitude !== undefined || from.altitude === undefined || to.altitude === undefined) {
    return position;
  }
  return { ...position, altitude: from.altitude + (to.altitude - from.altitude) * fraction };
}

export function positionInPlane(x: number, y: number): Position {
  return { lat: Math.abs(y) >= POLE_Y ? 90 * Math.sign(y) : latitudeOfMercatorY(y), lng: wrapDegrees(x) };
}

const cellOf = (coordinate: number): number => Math.floor(coordinate / CELL_SIZE);

/** Cells that collide share a list, which costs a little time and nothing else. */
const cellKey = (column: number, row: number): number =>
  (Math.imul(column & (COLUMNS - 1), 0x9e3779b1) ^ row) & 0x3fffffff;

/** The nodes of one operation. No two are within the tolerance of each other. */
export class NodeTable {
  readonly nodes: Node[] = [];
  private readonly cells = new Map<number, Node>();

  /** Returns the node that is already there, or else a new one. The first vertex at a place gives its numbers. */
  add(position: Position, role: Role, y = planeY(position.lat)): Node {
    const tolerance = toleranceAt(position.lat);
    const known = this.nearest(position.lng, y, tolerance);
    if (known) {
      if (role === 'vertex' && known.role !== 'vertex') Object.assign(known, { position, role });
      if (role === 'corner') keepAsCorner(known);
      return known;
    }
    const key = cellKey(cellOf(position.lng), cellOf(y));
    const id = this.nodes.length;
    const node = { id, x: position.lng, y, tolerance, position, role, nextInCell: this.cells.get(key) };
    this.cells.set(key, node);
    this.nodes.push(node);
    return node;
  }

  nearest(x: number, y: number, reach: number): Node | undefined {
    let nearest: Node | undefined;
    let leastSquare = reach * reach;
    for (let column = cellOf(x - reach); column <= cellOf(x + reach); column++) {
      for (let row = cellOf(y - reach); row <= cellOf(y + reach); row++) {
        for (let node = this.cells.get(cellKey(column, row)); node; node = node.nextInCell) {
          const square = longitudeStep(x, node.x) ** 2 + (node.y - y) ** 2;
          if (square > leastSquare) continue;
          nearest = node;
          leastSquare = square;
        }
      }
    }
    return nearest;
  }
}
