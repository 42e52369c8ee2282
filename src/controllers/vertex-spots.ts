import type { Position } from '../geometry/position.js';
import { isInView, type View } from '../maps/view.js';
import { overlaps, searchPath } from '../shapes/path-tree.js';
import { edgeAt, edgeMiddle, type Path } from '../shapes/paths.js';
import { planeDistance, type Point } from '../shapes/plane.js';
import { extentSize } from '../shapes/sketch.js';

/** A place for a handle: a vertex, or a point on the edge that follows it. */
export interface Spot {
  path: Path;
  index: number;
  position: Position;
  isOnEdge: boolean;
  pixel: Point;
}

export function spotAt(view: View, path: Path, index: number, onEdge?: Position): Spot {
  const position = onEdge ?? path.vertices[index];
  return { path, index, position, isOnEdge: !!onEdge, pixel: view.toPixel(position) };
}

export const spotName = ({ path, index, isOnEdge }: Omit<Spot, 'position' | 'pixel'>): string =>
  `${isOnEdge ? 'midpoint' : 'vertex'}-${path.part}-${path.ring}-${index}`;

/** Hit areas are squares. Half a pixel of grace keeps rounding from hiding a handle. */
export const collide = ({ pixel: a }: Spot, { pixel: b }: Spot, spacing: number): boolean =>
  Math.abs(a.x - b.x) < spacing - 0.5 && Math.abs(a.y - b.y) < spacing - 0.5;

export interface SpotChoice {
  spots: Spot[];
  /** Whether some vertex in view has no spot. */
  isThinned: boolean;
}

/**
 * Picks at most `budget` vertices and midpoints in view, none closer than `spacing` pixels. A run of edges too
 * small to hold two handles is never opened, so the cost follows the screen.
 */
export function chooseSpots(
  paths: Path[],
  view: View,
  spacing: number,
  budget: number,
  withMidpoints: boolean,
): SpotChoice {
  const spots: Spot[] = [];
  const midpoints: Spot[] = [];
  let isThinned = false;
  const offer = (spot: Spot): void => {
    if (!isInView(view, spot.pixel, 4)) return;
    if (!spots.some((taken) => collide(taken, spot, spacing))) spots.push(spot);
    else isThinned ||= !spot.isOnEdge;
  };

  for (const path of paths) {
    const last = path.vertices.length - 1;
    // The ends of a line matter most, so they go first.
    if (!path.closed && last > 0) offer(spotAt(view, path, last));
    searchPath(
      path,
      (node) => {
        if (spots.length > budget || !overlaps(node, view.extent)) return false;
        if (extentSize(node) > spacing * view.unit) return true;
        offer(spotAt(view, path, node.first));
        isThinned = true;
        return false;
      },
      (edge) => {
        offer(spotAt(view, path, edge));
        const isLong = planeDistance(...edgeAt(path, edge)) >= 2 * spacing * view.unit;
        if (withMidpoints && isLong) midpoints.push(spotAt(view, path, edge, edgeMiddle(path, edge)));
      },
    );
  }

  if (spots.length > budget)
    return { ...chooseSpots(paths, view, spacing * 1.5, budget, false), isThinned: true };
  for (const midpoint of midpoints) if (spots.length < budget) offer(midpoint);
  return { spots, isThinned };
}
