import RBush, { type BBox } from 'rbush';
import { longitudeStep } from '../geometry/longitude.js';
import type { Position } from '../geometry/position.js';
import { insertStops } from './chains.js';
import { withAltitude, type Chain, type Node, type NodeTable } from './nodes.js';
import type { Plane } from './planes.js';

/** Edges are indexed in runs, because an index of single edges costs more to build than it saves. */
const RUN_LENGTH = 12;

/** Each round bends edges by up to the tolerance, which can bring them to further nodes. Two or three do. */
const MAX_ROUNDS = 12;

/** Consecutive edges of a chain. An edge goes by the index of its end. */
interface Run extends BBox {
  order: number;
  chain: Chain;
  firstEdge: number;
  lastEdge: number;
  margin: number;
  /** Whether it has an edge that has not yet been compared with the others. */
  isFresh: boolean;
  /** The nodes to put into the chain's edges. */
  stops: Map<number, Node[]>;
}

/** Whether a node lies between the ends of an edge, within the tolerance. */
export function liesOnEdge(node: Node, from: Node, to: Node): boolean {
  if (node === from || node === to) return false;
  const dx = longitudeStep(from.x, to.x);
  const dy = to.y - from.y;
  const x = longitudeStep(from.x, node.x);
  const y = node.y - from.y;
  const lengthSquared = dx * dx + dy * dy;
  if ((dx * y - dy * x) ** 2 > node.tolerance ** 2 * lengthSquared) return false;
  // Both new edges must be shorter than the old, or three close nodes would take turns to split each other's.
  return x * x + y * y < lengthSquared && (x - dx) ** 2 + (y - dy) ** 2 < lengthSquared;
}

/** A place on a meridian or a parallel should have that line's own number, free of the projection's rounding. */
function takeSharedNumbers(position: Position, from: Position, to: Position, plane: Plane): void {
  if (from.lng === to.lng) position.lng = from.lng;
  if (from.lat === to.lat && (!plane.geodesic || from.lat === 0)) position.lat = from.lat;
}

/** The node where the edges a–b and c–d cross, if they do. */
function crossingOf(table: NodeTable, a: Node, b: Node, c: Node, d: Node): Node | undefined {
  if (a === c || a === d || b === c || b === d) return undefined;
  const abX = longitudeStep(a.x, b.x);
  const abY = b.y - a.y;
  const cdX = longitudeStep(c.x, d.x);
  const cdY = d.y - c.y;
  const acX = longitudeStep(a.x, c.x);
  const acY = c.y - a.y;
  const determinant = abX * cdY - abY * cdX;
  const alongAB = (acX * cdY - acY * cdX) / determinant;
  const alongCD = (acX * abY - acY * abX) / determinant;
  if (!(alongAB > 0 && alongAB < 1 && alongCD > 0 && alongCD < 1)) return undefined;

  let position = table.plane.positionAt(a.x + abX * alongAB, a.y + abY * alongAB);
  takeSharedNumbers(position, c.position, d.position, table.plane);
  takeSharedNumbers(position, a.position, b.position, table.plane);
  position = withAltitude(position, a.position, b.position, alongAB);
  position = withAltitude(position, c.position, d.position, alongCD);
  return table.add(position, 'guide');
}

function addStop({ chain, stops }: Run, edge: number, node: Node): void {
  if (node === chain[edge - 1] || node === chain[edge]) return;
  const known = stops.get(edge);
  if (!known) stops.set(edge, [node]);
  else if (!known.includes(node)) known.push(node);
}

function stopIfOnEdge(run: Run, edge: number, node: Node): boolean {
  const isOnEdge = liesOnEdge(node, run.chain[edge - 1], run.chain[edge]);
  if (isOnEdge) addStop(run, edge, node);
  return isOnEdge;
}

function compareEdges(table: NodeTable, run: Run, edge: number, other: Run, otherEdge: number): void {
  const a = run.chain[edge - 1];
  const b = run.chain[edge];
  const c = other.chain[otherEdge - 1];
  const d = other.chain[otherEdge];
  const touchesC = stopIfOnEdge(run, edge, c);
  const touchesD = stopIfOnEdge(run, edge, d);
  const touchesA = stopIfOnEdge(other, otherEdge, a);
  const touchesB = stopIfOnEdge(other, otherEdge, b);
  // Edges that touch are about to bend, and the next round sees whether they still cross.
  if (touchesA || touchesB || touchesC || touchesD) return;
  const crossing = crossingOf(table, a, b, c, d);
  if (!crossing) return;
  addStop(run, edge, crossing);
  addStop(other, otherEdge, crossing);
}

function compareRuns(table: NodeTable, run: Run, other: Run): void {
  const margin = Math.max(run.margin, other.margin);
  for (let edge = run.firstEdge; edge <= run.lastEdge; edge++) {
    const from = run.chain[edge - 1];
    const to = run.chain[edge];
    const south = Math.min(from.y, to.y) - margin;
    const north = Math.max(from.y, to.y) + margin;
    if (north < other.minY || south > other.maxY) continue;
    const dx = longitudeStep(from.x, to.x);
    const west = Math.min(0, dx) - margin;
    const east = Math.max(0, dx) + margin;
    const firstOtherEdge = run === other ? edge + 1 : other.firstEdge;
    for (let otherEdge = firstOtherEdge; otherEdge <= other.lastEdge; otherEdge++) {
      const start = other.chain[otherEdge - 1];
      const end = other.chain[otherEdge];
      if ((start.y < south && end.y < south) || (start.y > north && end.y > north)) continue;
      const startX = longitudeStep(from.x, start.x);
      const endX = startX + longitudeStep(start.x, end.x);
      if ((startX < west && endX < west) || (startX > east && endX > east)) continue;
      compareEdges(table, run, edge, other, otherEdge);
    }
  }
}

function boxOf(chain: Chain, firstNode: number, lastNode: number): BBox & { margin: number } {
  const box = { minX: Infinity, minY: Infinity, maxX: -Infinity, maxY: -Infinity, margin: 0 };
  for (let index = firstNode; index <= lastNode; index++) {
    const { x, y, tolerance } = chain[index];
    box.minX = Math.min(box.minX, x - tolerance);
    box.minY = Math.min(box.minY, y - tolerance);
    box.maxX = Math.max(box.maxX, x + tolerance);
    box.maxY = Math.max(box.maxY, y + tolerance);
    box.margin = Math.max(box.margin, tolerance);
  }
  // The few runs that reach the antimeridian are given the whole width, so that the index need not wrap.
  const wraps = box.minX < -180 || box.maxX > 180 || box.maxX - box.minX > 180;
  return wraps ? { ...box, minX: -180, maxX: 180 } : box;
}

function appendRuns(runs: Run[], chain: Chain, stops: Run['stops'], freshNodes?: Set<Node>): void {
  for (let firstEdge = 1; firstEdge < chain.length; firstEdge += RUN_LENGTH) {
    const lastEdge = Math.min(firstEdge + RUN_LENGTH, chain.length) - 1;
    const { minX, minY, maxX, maxY, margin } = boxOf(chain, firstEdge - 1, lastEdge);
    const isFresh =
      !freshNodes || chain.slice(firstEdge - 1, lastEdge + 1).some((node) => freshNodes.has(node));
    const order = runs.length;
    runs.push({ minX, minY, maxX, maxY, margin, order, chain, firstEdge, lastEdge, isFresh, stops });
  }
}

function sortAlongEdge(stops: Node[], from: Node, to: Node): void {
  const dx = longitudeStep(from.x, to.x);
  const along = (node: Node): number =>
    longitudeStep(from.x, node.x) * dx + (node.y - from.y) * (to.y - from.y);
  stops.sort((a, b) => along(a) - along(b));
}

/**
 * Gives chains a shared node wherever they cross or come within the tolerance of each other or of themselves.
 * Afterwards two edges are either the same or apart, so no rounding can open a sliver between them.
 */
export function joinChains(table: NodeTable, chains: readonly Chain[]): void {
  let freshNodes: Set<Node> | undefined;
  for (let round = 0; round < MAX_ROUNDS && freshNodes?.size !== 0; round++) {
    const stopsByChain = new Map(chains.map((chain) => [chain, new Map<number, Node[]>()]));
    const runs: Run[] = [];
    for (const [chain, stops] of stopsByChain) appendRuns(runs, chain, stops, freshNodes);

    const index = new RBush<Run>().load(runs);
    for (const run of runs.filter(({ isFresh }) => isFresh)) {
      for (const other of index.search(run)) {
        if (run.order <= other.order) compareRuns(table, run, other);
        else if (!other.isFresh) compareRuns(table, other, run);
      }
    }

    freshNodes = new Set();
    for (const [chain, stops] of stopsByChain) {
      for (const [edge, nodes] of stops) {
        sortAlongEdge(nodes, chain[edge - 1], chain[edge]);
        for (const node of nodes) freshNodes.add(node);
      }
      insertStops(chain, stops);
    }
  }
}
