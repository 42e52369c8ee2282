import { extentCenter, extentOf, treeOf } from '../geometry/path-tree.js';
import { wrapDegrees, type Position } from '../geometry/position.js';
import { edgeMiddle } from '../geometry/vertex-path.js';
import { createFloating, placeFloating, setStyles } from '../maps/dom.js';
import { FONT } from '../maps/feedback.js';
import { isInView, type ScreenProjection } from '../maps/screen-projection.js';
import { dimensionOf, hasSurface, overlayKindOf } from '../shapes/kinds/kinds.js';
import { surfaceContains } from '../shapes/measures.js';
import { pathsOf } from '../shapes/paths.js';
import { extentSize } from '../shapes/search/coarse-outline.js';
import { nearestEdge } from '../shapes/search/nearest.js';
import type { Shape } from '../shapes/types.js';

const MOST_LABELS = 200;
/** Pixels. A shape smaller than this would be hidden by its name. */
const SMALLEST_LABELLED = 32;
/** Shares of a shape's width and height at which its name is tried, from the middle outwards. */
const TRIED_OFFSETS = [0, 0.15, -0.15, 0.33, -0.33];

export function nameOf(shape: Shape): string | undefined {
  const name = shape.properties?.name;
  return typeof name === 'string' || typeof name === 'number' ? String(name) : undefined;
}

/** Every shape in view is asked on every frame of a pan. */
const spans = new WeakMap<Shape, number>();

function spanOf(shape: Shape): number {
  if (!spans.has(shape)) {
    const extent = extentOf(pathsOf(shape));
    spans.set(shape, dimensionOf(shape) === 0 ? Infinity : extent ? extentSize(extent) : 0);
  }
  return spans.get(shape)!;
}

const places = new WeakMap<Shape, Position>();

/** Well inside the largest part, or halfway along a line. */
function findPlace(shape: Shape): Position {
  const paths = pathsOf(shape).filter((path) => path.vertices.length);
  const largest = paths.reduce((a, b) => (extentSize(treeOf(b)) > extentSize(treeOf(a)) ? b : a));
  const extent = treeOf(largest);
  let position = edgeMiddle(largest, Math.max(0, (largest.vertices.length >> 1) - 1));
  let clearance = 0;
  const center = extentCenter(extent);
  for (const up of TRIED_OFFSETS) {
    for (const across of TRIED_OFFSETS) {
      const lat = center.lat + up * (extent.north - extent.south);
      const tried = { lat, lng: wrapDegrees(center.lng + across * (extent.east - extent.west)) };
      const room = surfaceContains(shape, tried) ? (nearestEdge(paths, tried, Infinity)?.distance ?? 0) : 0;
      // A place further from the middle must be clearly better.
      if (room > clearance * 1.1) [position, clearance] = [tried, room];
    }
  }
  return position;
}

/** Shows `properties.name` on shapes, leaving out those that would overlap. */
export class NameLabels {
  readonly #layer: HTMLElement;
  readonly #marks: HTMLElement[] = [];

  constructor(layer: HTMLElement) {
    this.#layer = layer;
  }

  show(shapes: Shape[], projection: ScreenProjection, isDark: boolean): void {
    const [color, halo] = isDark ? ['#fff', '#000'] : ['#202124', '#fff'];
    const textShadow = [2, 2, 3, 3].map((blur) => `0 0 ${blur}px ${halo}`).join();
    const taken: { x: number; y: number; halfWidth: number }[] = [];
    for (const shape of shapes) {
      const name = nameOf(shape);
      if (taken.length === MOST_LABELS) break;
      if (!name) continue;
      const halfWidth = Math.min(name.length * 3.5, 90);
      if (spanOf(shape) < Math.max(SMALLEST_LABELLED, halfWidth) * projection.unit) continue;
      if (!places.has(shape)) places.set(shape, findPlace(shape));
      const position = places.get(shape)!;
      const pixel = projection.toPixel(position);
      // Clear of a line, a dot, or the handle at a circle's centre.
      const y = pixel.y + (!hasSurface(shape) || overlayKindOf(shape) === 'circle' ? 18 : 0);
      const overlaps = taken.some(
        (other) => Math.abs(other.y - y) < 16 && Math.abs(other.x - pixel.x) < other.halfWidth + halfWidth,
      );
      if (!isInView(projection, pixel) || overlaps) continue;
      const mark = (this.#marks[taken.length] ??= this.#createMark());
      if (mark.textContent !== name) mark.textContent = name;
      setStyles(mark, { color, textShadow });
      placeFloating(mark, { x: pixel.x, y });
      taken.push({ x: pixel.x, y, halfWidth });
    }
    this.remove(taken.length);
  }

  remove(kept = 0): void {
    for (const mark of this.#marks.splice(kept)) mark.remove();
  }

  #createMark(): HTMLElement {
    const mark = createFloating(
      {
        font: FONT,
        maxWidth: '180px',
        padding: '0 3px',
        overflow: 'hidden',
        textOverflow: 'ellipsis',
        whiteSpace: 'nowrap',
      },
      { 'data-label': '' },
    );
    this.#layer.prepend(mark);
    return mark;
  }
}
