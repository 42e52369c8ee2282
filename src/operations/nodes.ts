import { longitudeStep } from '../geometry/longitude.js';
import type { Position } from '../geometry/position.js';
import { POLE_Y, TOLERANCE_METRES, type Plane } from './planes.js';

/** Cells of about 2 m: wider than the tolerance anywhere, so that nearly every search looks in one. */
const COLUMNS = 16777216;
const CELL_SIZE = 360 / COLUMNS;

/**
 * What a result does with a node. A `vertex` was given and keeps its numbers. A `corner` was computed and is
 * needed. A `guide` only carries an edge across the plane, and is left out.
 */
export type Role = 'vertex' | 'corner' | 'guide';

/** A place in an operation's plane. */
export interface Node {
  /** Counts up, so the first shape's first vertex has the lowest. */
  readonly id: number;
  readonly x: number;
  readonly y: number;
  /** The tolerance here, in the units of x and y. */
  readonly tolerance: number;
  position: Position;
  role: Role;
  readonly nextInCell: Node | undefined;
}

/** Nodes joined by straight edges. A closed chain ends on the node it starts from. */
export type Chain = Node[];

export const isAtPole = (node: Node): boolean => Math.abs(node.y) === POLE_Y;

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

const cellOf = (coordinate: number): number => Math.floor(coordinate / CELL_SIZE);

/** Cells that collide share a list, which costs a little time and nothing else. */
const cellKey = (column: number, row: number): number =>
  (Math.imul(column & (COLUMNS - 1), 0x9e3779b1) ^ row) & 0x3fffffff;

/** The nodes of one operation. No two are within the tolerance of each other. */
export class NodeTable {
  readonly plane: Plane;
  readonly toleranceMetres: number;
  readonly nodes: Node[] = [];
  private readonly cells = new Map<number, Node>();

  constructor(plane: Plane, toleranceMetres = TOLERANCE_METRES) {
    this.plane = plane;
    this.toleranceMetres = toleranceMetres;
  }

  /** Returns the node that is already there, or else a new one. The first vertex at a place gives its numbers. */
  add(position: Position, role: Role): Node {
    const { x, y, metre } = this.plane.project(position);
    const tolerance = this.toleranceMetres * metre;
    const known = this.nearest(x, y, tolerance);
    if (known) {
      if (role === 'vertex' && known.role !== 'vertex') Object.assign(known, { position, role });
      if (role === 'corner') keepAsCorner(known);
      return known;
    }
    const key = cellKey(cellOf(x), cellOf(y));
    const id = this.nodes.length;
    const node = { id, x, y, tolerance, position, role, nextInCell: this.cells.get(key) };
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
