import { computeBounds } from './bounds.js';
import { sideOfRing } from './containment.js';
import { longitudeSpan, longitudeStep } from './longitude.js';
import { crossingLatitude, spansMeridian } from './meridian.js';
import { toCoordinates, type Coordinates } from './path.js';
import { wrapDegrees, type Bounds, type Position } from './position.js';
import { holdsPole, signedRingArea } from './ring-area.js';
import { fixPath } from './vertex-path.js';

export interface MeasuredRing {
  vertices: Position[];
  packed: Coordinates;
  /** Square metres, positive when counter-clockwise. */
  signedArea: number;
  bounds: Bounds;
  /** A point strictly inside the ring. A vertex cannot be used for this, because rings may touch. */
  probe: Position;
}

/** The middle of the longest stretch inside the ring, on the meridian that halves its widest edge. */
function interiorPoint(
  ring: Position[],
  isSouthPoleInside: boolean,
  geodesic: boolean | undefined,
): Position {
  let widest = 0;
  let lng = ring[0].lng;
  ring.forEach((vertex, index) => {
    const step = longitudeStep(vertex.lng, ring[(index + 1) % ring.length].lng);
    if (Math.abs(step) > widest) [widest, lng] = [Math.abs(step), wrapDegrees(vertex.lng + step / 2)];
  });
  const latitudes = [-90, 90];
  ring.forEach((vertex, index) => {
    const next = ring[(index + 1) % ring.length];
    if (spansMeridian(vertex.lng, next.lng, lng))
      latitudes.push(crossingLatitude(vertex, next, lng, geodesic));
  });
  latitudes.sort((a, b) => a - b);
  let longest = 0;
  let point = ring[0];
  for (let index = isSouthPoleInside ? 0 : 1; index + 1 < latitudes.length; index += 2) {
    const stretch = latitudes[index + 1] - latitudes[index];
    if (stretch > longest) [longest, point] = [stretch, { lat: latitudes[index] + stretch / 2, lng }];
  }
  return point;
}

/** The ring must have a vertex. */
export function measureRing(vertices: Position[], geodesic: boolean | undefined): MeasuredRing {
  const packed = toCoordinates(vertices);
  return {
    vertices,
    packed,
    signedArea: signedRingArea(packed, geodesic),
    bounds: computeBounds(packed, { geodesic, closed: true })!,
    probe: interiorPoint(vertices, holdsPole(packed, -1, geodesic), geodesic),
  };
}

export function boundsWithin(inner: Bounds, outer: Bounds): boolean {
  const slack = 1e-9;
  if (inner.north > outer.north + slack || inner.south < outer.south - slack) return false;
  const room = longitudeSpan(outer.west, outer.east);
  const needed = longitudeSpan(outer.west - slack, inner.west) + longitudeSpan(inner.west, inner.east);
  return room === 360 || needed <= room + 2 * slack;
}

/** The index of the first ring whose probe is not south of `lat`. The rings are sorted by their probes' latitudes. */
function firstNorthOf(sorted: MeasuredRing[], lat: number): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle].probe.lat < lat) low = middle + 1;
    else high = middle;
  }
  return low;
}

/**
 * Maps each of `rings` to the smallest of `containers` that contains it, if there is one. The two lists may be the
 * same. If two rings are equal, the earlier one then contains the later one.
 */
export function findParents(
  rings: MeasuredRing[],
  containers: MeasuredRing[],
  geodesic: boolean | undefined,
): Map<MeasuredRing, MeasuredRing> {
  const byLatitude = [...rings].sort((a, b) => a.probe.lat - b.probe.lat);
  const largestFirst = [...containers].sort((a, b) => Math.abs(b.signedArea) - Math.abs(a.signedArea));
  const parents = new Map<MeasuredRing, MeasuredRing>();
  const larger = new Set<MeasuredRing>();
  for (const container of largestFirst) {
    larger.add(container);
    const { bounds } = container;
    const path = fixPath(container.packed, { closed: true, geodesic });
    for (let index = firstNorthOf(byLatitude, bounds.south); index < byLatitude.length; index++) {
      const ring = byLatitude[index];
      if (ring.probe.lat > bounds.north) break;
      if (!boundsWithin(ring.bounds, bounds) || larger.has(ring)) continue;
      if (Math.abs(ring.signedArea) > Math.abs(container.signedArea)) continue;
      if (sideOfRing(path, ring.probe) === 'inside') parents.set(ring, container);
    }
  }
  return parents;
}

/** Maps each hole to its outer ring. */
export type HoleFinder = (
  rings: MeasuredRing[],
  geodesic: boolean | undefined,
) => Map<MeasuredRing, MeasuredRing>;

/** A ring in a hole is an island, and so an outer ring again. */
function holesByNesting(
  rings: MeasuredRing[],
  geodesic: boolean | undefined,
): Map<MeasuredRing, MeasuredRing> {
  const parents = findParents(rings, rings, geodesic);
  const holes = new Map<MeasuredRing, MeasuredRing>();
  for (const [ring, parent] of parents) {
    let depth = 1;
    for (let above = parents.get(parent); above; above = parents.get(above)) depth++;
    if (depth % 2 === 1) holes.set(ring, parent);
  }
  return holes;
}

/** Like `groupRings`, but returns the indexes of the rings. An empty ring is a part by itself. */
export function nestRings(
  rings: Position[][],
  geodesic: boolean | undefined,
  findHoles: HoleFinder = holesByNesting,
): number[][] {
  if (rings.length === 1) return [[0]];
  const measured = rings.map((vertices) => (vertices.length ? measureRing(vertices, geodesic) : undefined));
  const solid = measured.filter((ring) => !!ring);
  const holes = findHoles(solid, geodesic);
  const outerOf = measured.map((ring) => ring && holes.get(ring));
  const parts = new Map<MeasuredRing | number, number[]>();
  outerOf.forEach((outer, index) => {
    if (!outer) parts.set(measured[index] ?? index, [index]);
  });
  outerOf.forEach((outer, index) => {
    if (outer) parts.get(outer)!.push(index);
  });
  return [...parts.values()];
}
