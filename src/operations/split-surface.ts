import { longitudeStep } from '../geometry/longitude.js';
import type { Position } from '../geometry/position.js';
import { hasGeodesicEdges } from '../shapes/outline.js';
import type { Shape } from '../shapes/types.js';
import { layChain } from './chains.js';
import { clipSurfaces } from './clip.js';
import { cutFaces } from './cut.js';
import { loopsOf, type Face } from './faces.js';
import { forEachEdge } from './links.js';
import { NodeTable, type Node } from './nodes.js';
import { partsOfFaces } from './parts.js';
import { polygonLike } from './polygon-like.js';
import { areaFromNorthPole, laySurfaces } from './surfaces.js';

function squareDistanceOnMap(node: Node, face: Face): number {
  let least = Infinity;
  forEachEdge(loopsOf(face), (from, to) => {
    const dx = longitudeStep(from.x, to.x);
    const dy = to.y - from.y;
    const x = longitudeStep(from.x, node.x);
    const y = node.y - from.y;
    const along = Math.max(0, Math.min(1, (x * dx + y * dy) / (dx * dx + dy * dy)));
    least = Math.min(least, (x - dx * along) ** 2 + (y - dy * along) ** 2);
  });
  return least;
}

const areaOfFaces = (faces: Face[]): number =>
  faces.flatMap(loopsOf).reduce((sum, loop) => sum + areaFromNorthPole(loop), 0);

/** The pieces of a shape that has a surface, largest first. */
export function splitSurface(shape: Shape, line: Position[]): Shape[] {
  const geodesic = hasGeodesicEdges(shape);
  const table = new NodeTable();
  const faces = clipSurfaces(table, 'Union', laySurfaces(table, shape, geodesic), []);
  const knife = layChain(table, line, { geodesic, geodesicResult: geodesic });
  const { pieces, untouched } = cutFaces(table, faces, [knife]);
  if (pieces.length < 2) return [shape];

  // An island stays with the coast it lies off, so that one cut through a country makes two shapes.
  const groups = pieces.map((piece) => [piece]);
  for (const island of untouched) {
    const distances = pieces.map((piece) => squareDistanceOnMap(island.rims[0][0], piece));
    groups[distances.indexOf(Math.min(...distances))].push(island);
  }
  return groups
    .map((group) => ({ area: areaOfFaces(group), parts: partsOfFaces(table, group, geodesic) }))
    .filter(({ parts }) => parts.length > 0)
    .sort((a, b) => b.area - a.area)
    .map(({ parts }) => polygonLike(shape, parts, geodesic));
}
