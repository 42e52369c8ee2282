import { interpolateMercator } from './mercator.js';
import { vertexCount, vertexReader, type PathInput, type RingOptions } from './path.js';
import type { Position } from './position.js';
import { interpolate } from './sphere.js';

/** A ring or a line whose vertices never change. Edge `i` joins vertex `i` to the next. */
export interface VertexPath {
  vertices: Position[];
  closed: boolean;
  geodesic: boolean;
}

/** Checks and copies a caller's path, which the caller is free to change afterwards. */
export function copyPath(path: PathInput, { closed, geodesic }: RingOptions): VertexPath {
  const vertex = vertexReader(path);
  const vertices = new Array<Position>(vertexCount(path));
  for (let index = 0; index < vertices.length; index++) {
    const { lat, lng } = vertex(index);
    vertices[index] = { lat, lng };
  }
  return { vertices, closed: !!closed, geodesic: !!geodesic };
}

export const countEdges = ({ vertices, closed }: VertexPath): number =>
  Math.max(0, vertices.length - (closed ? 0 : 1));

/** Counts on round a ring; past either end of a line there is nothing. */
export function vertexAt({ vertices, closed }: VertexPath, index: number): Position | undefined {
  return vertices[closed ? (index + vertices.length) % vertices.length : index];
}

export const edgeAt = (path: VertexPath, index: number): [Position, Position] => [
  path.vertices[index],
  vertexAt(path, index + 1) ?? path.vertices[index],
];

/** Halfway along the edge as the map draws it. */
export const edgeMiddle = (path: VertexPath, edge: number): Position =>
  (path.geodesic ? interpolate : interpolateMercator)(...edgeAt(path, edge), 0.5);
