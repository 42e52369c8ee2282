import { edgeLength } from '../geometry/edge.js';
import { overlaps, searchPath, type PathNode } from '../geometry/path-tree.js';
import { RADIANS } from '../geometry/position.js';
import { edgeAt } from '../geometry/vertex-path.js';
import { createFloating, placeFloating, setStyles } from '../maps/dom.js';
import { FONT } from '../maps/feedback.js';
import type { ScreenProjection } from '../maps/screen-projection.js';
import type { Path } from '../shapes/paths.js';
import { distanceBetween, turnClockwise, type Point } from '../shapes/plane.js';
import { extentSize } from '../shapes/search/coarse-outline.js';
import { nearestOnEdge, nearestVertex } from '../shapes/search/nearest.js';
import { formatLength, type MeasureWording } from './measure-text.js';
import type { Palette } from './palette.js';

export interface LabelledPath {
  path: Path;
  /** Labels go inside a shape, clear of its box's handles. */
  isInsideRight: boolean;
  skips?(edge: number): boolean;
}

export interface EdgeLabel extends Point {
  text: string;
  /** Degrees clockwise by which the text is turned. */
  turn: number;
}

const MOST_LABELS = 100;
/** All in pixels. */
const LETTER_WIDTH = 6.5;
const LABEL_HEIGHT = 16;
/** Kept free on an edge for the handles at its ends. */
const END_ROOM = 28;
const SHORTEST_LABELLED = END_ROOM + 3 * LETTER_WIDTH;
/** From the edge to the label's middle, which clears the handle in the middle of the edge. */
const SIDE_STEP = 16;
/** Kept free round a label's middle for the handles of other edges. */
const VERTEX_ROOM = 22;

/** The shares of the way from `a` to `b` between which it is in view. The first is greater if it never is. */
function sharesInView(a: Point, b: Point, { width, height }: ScreenProjection): [number, number] {
  const between = (from: number, to: number, size: number): number[] =>
    [-from / (to - from), (size - from) / (to - from)].sort((first, second) => first - second);
  const [across, down] = [between(a.x, b.x, width), between(a.y, b.y, height)];
  return [Math.max(0, across[0], down[0]), Math.min(1, across[1], down[1])];
}

/** In the middle of as much of the edge as is in view, if there is room. */
function labelFor(
  { path, isInsideRight }: LabelledPath,
  edge: number,
  projection: ScreenProjection,
  wording: MeasureWording,
): EdgeLabel | undefined {
  const ends = edgeAt(path, edge);
  const [a, b] = ends.map((end) => projection.toPixel(end));
  const [enters, leaves] = sharesInView(a, b, projection);
  const pixels = distanceBetween(a, b);
  const room = pixels * (leaves - enters);
  if (!(room >= SHORTEST_LABELLED)) return undefined;
  const text = formatLength(edgeLength(...ends, path.geodesic), wording);
  if (room < END_ROOM + text.length * LETTER_WIDTH) return undefined;
  const share = (enters + leaves) / 2;
  const onChord = projection.toPosition({ x: a.x + (b.x - a.x) * share, y: a.y + (b.y - a.y) * share });
  const middle = projection.toPixel(nearestOnEdge(onChord, ...ends, path.geodesic));
  const step = (isInsideRight ? SIDE_STEP : -SIDE_STEP) / pixels;
  const turn = Math.atan((b.y - a.y) / (b.x - a.x)) / RADIANS;
  // Upright edges all read upwards, whichever way rounding leans them.
  return {
    text,
    x: middle.x - (b.y - a.y) * step,
    y: middle.y + (b.x - a.x) * step,
    turn: turn > 89 ? turn - 180 : turn,
  };
}

function covers(label: EdgeLabel, other: EdgeLabel): boolean {
  const { x, y } = turnClockwise({ x: other.x - label.x, y: other.y - label.y }, label.turn);
  const angle = (other.turn - label.turn) * RADIANS;
  const [half, otherHalf] = [label, other].map(({ text }) => (text.length * LETTER_WIDTH) / 2);
  return (
    Math.abs(x) < half + otherHalf * Math.abs(Math.cos(angle)) + LABEL_HEIGHT / 2 &&
    Math.abs(y) < LABEL_HEIGHT + otherHalf * Math.abs(Math.sin(angle))
  );
}

/** A run of edges that is out of view, or too small for a label, is never opened, so the cost follows the screen. */
export function layOutEdgeLabels(
  paths: LabelledPath[],
  projection: ScreenProjection,
  wording: MeasureWording,
): EdgeLabel[] {
  const labels: EdgeLabel[] = [];
  const mayHoldLabel = (node: PathNode): boolean =>
    labels.length < MOST_LABELS &&
    overlaps(node, projection.extent) &&
    extentSize(node) > (SHORTEST_LABELLED / 2) * projection.unit;
  const outline = paths.map(({ path }) => path);
  const coversVertex = (label: EdgeLabel): boolean =>
    !!nearestVertex(outline, projection.toPosition(label), VERTEX_ROOM * projection.unit);
  for (const labelled of paths) {
    searchPath(labelled.path, mayHoldLabel, (edge) => {
      const label = labelled.skips?.(edge) ? undefined : labelFor(labelled, edge, projection, wording);
      if (label && !labels.some((other) => covers(label, other)) && !coversVertex(label)) labels.push(label);
    });
  }
  return labels.slice(0, MOST_LABELS);
}

/** Shows the lengths of edges. */
export class EdgeLabels {
  readonly #layer: HTMLElement;
  readonly #marks: HTMLElement[] = [];

  constructor(layer: HTMLElement) {
    this.#layer = layer;
  }

  show(labels: EdgeLabel[], { surface, text }: Palette): void {
    this.remove(labels.length);
    labels.forEach((label, index) => {
      const mark = (this.#marks[index] ??= this.#createMark());
      if (mark.textContent !== label.text) mark.textContent = label.text;
      setStyles(mark, { background: surface, color: text });
      placeFloating(mark, label);
      mark.style.transform += ` rotate(${label.turn}deg)`;
    });
  }

  remove(kept = 0): void {
    for (const mark of this.#marks.splice(kept)) mark.remove();
  }

  #createMark(): HTMLElement {
    const mark = createFloating(
      {
        font: FONT,
        fontSize: '11px',
        padding: '0 4px',
        borderRadius: '4px',
        whiteSpace: 'nowrap',
      },
      { 'data-edge-length': '', 'aria-hidden': 'true' },
    );
    // Above the names of shapes, and beneath all else.
    this.#layer.insertBefore(mark, this.#layer.querySelector(':scope > :not([data-label])'));
    return mark;
  }
}
