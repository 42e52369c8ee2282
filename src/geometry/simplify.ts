import { douglasPeucker, type Farthest } from './douglas-peucker.js';
import { isClosedPath, toCoordinates, vertexReader, type PathInput } from './path.js';
import { EARTH_RADIUS, type Position } from './position.js';
import { chordSquared, toUnitVectors } from './unit-vectors.js';

/** The vertex furthest from the arc between two others, with its distance as a squared chord. */
function farthestFromArc(vectors: Float64Array, first: number, last: number): Farthest {
  const ax = vectors[3 * first];
  const ay = vectors[3 * first + 1];
  const az = vectors[3 * first + 2];
  const dx = vectors[3 * last] - ax;
  const dy = vectors[3 * last + 1] - ay;
  const dz = vectors[3 * last + 2] - az;
  // The normal of the arc's plane, and the tangents at its start (s) and end (e).
  const nx = ay * dz - az * dy;
  const ny = az * dx - ax * dz;
  const nz = ax * dy - ay * dx;
  const sx = ny * az - nz * ay;
  const sy = nz * ax - nx * az;
  const sz = nx * ay - ny * ax;
  const ex = sx + ny * dz - nz * dy;
  const ey = sy + nz * dx - nx * dz;
  const ez = sz + nx * dy - ny * dx;
  const end = dx * ex + dy * ey + dz * ez;

  // Vertices beside the arc and past its ends are ranked apart, which keeps square roots out of the loop.
  let besideIndex = first + 1;
  let besideHeight = 0;
  let pastIndex = first + 1;
  let pastChord = 0;
  for (let index = first + 1; index < last; index++) {
    const x = vectors[3 * index] - ax;
    const y = vectors[3 * index + 1] - ay;
    const z = vectors[3 * index + 2] - az;
    if (x * sx + y * sy + z * sz > 0 && x * ex + y * ey + z * ez < end) {
      const height = Math.abs(x * nx + y * ny + z * nz);
      if (height > besideHeight) {
        besideHeight = height;
        besideIndex = index;
      }
    } else {
      const chord = Math.min(x * x + y * y + z * z, (x - dx) ** 2 + (y - dy) ** 2 + (z - dz) ** 2);
      if (chord > pastChord) {
        pastChord = chord;
        pastIndex = index;
      }
    }
  }
  const sineSquared = besideHeight && Math.min(1, besideHeight ** 2 / (nx * nx + ny * ny + nz * nz));
  const besideChord = (2 * sineSquared) / (1 + Math.sqrt(1 - sineSquared));
  const isBeside = besideChord > pastChord;
  return { index: isBeside ? besideIndex : pastIndex, distance: isBeside ? besideChord : pastChord };
}

/** The vertex that, with the start and `opposite`, best stands for a ring too small for the tolerance. */
function thirdCorner(vectors: Float64Array, opposite: number, last: number): Farthest {
  const outward = farthestFromArc(vectors, 0, opposite);
  const back = farthestFromArc(vectors, opposite, last);
  return outward.distance > back.distance ? outward : back;
}

/**
 * Douglas–Peucker on the sphere: each vertex dropped is within the tolerance of the great-circle edge that
 * replaces it. Kept vertices are untouched. A closed ring stays closed, and keeps at least a triangle.
 */
export function simplify(path: PathInput, toleranceMetres: number): Position[] {
  if (!(toleranceMetres >= 0)) {
    throw new RangeError(`The tolerance is ${toleranceMetres}: give 0 or more metres.`);
  }
  const vectors = toUnitVectors(toCoordinates(path));
  const count = vectors.length / 3;
  const isRing = count > 3 && isClosedPath(path);
  const opposite = isRing ? farthestFromArc(vectors, 0, count - 1).index : -1;
  const third = isRing ? thirdCorner(vectors, opposite, count - 1) : undefined;

  const distances = douglasPeucker(count, chordSquared(toleranceMetres / EARTH_RADIUS), (first, last) => {
    const farthest = farthestFromArc(vectors, first, last);
    const isCorner = farthest.index === opposite || farthest.index === third?.index;
    if (isCorner && farthest.distance > 0) farthest.distance = Infinity;
    return farthest;
  });
  const vertex = vertexReader(path);
  const kept: Position[] = [];
  for (let index = 0; index < count; index++) if (distances[index] > 0) kept.push(vertex(index));
  return kept;
}
