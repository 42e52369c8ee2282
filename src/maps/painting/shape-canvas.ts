import type { Extent } from '../../geometry/path-tree.js';
import { sameData } from '../../shapes/data.js';
import { planeOffset } from '../../shapes/plane.js';
import type { SpatialIndex } from '../../shapes/search/spatial-index.js';
import type { Shape } from '../../shapes/types.js';
import { createElement, FrameTask, inPixels, setStyles } from '../dom.js';
import { removeAll, type Listener } from '../emitter.js';
import type { MapContext } from '../map-context.js';
import type { ScreenProjection } from '../screen-projection.js';
import { VIEW_MARGIN } from './outline-tracer.js';
import type { Paint } from './paint.js';
import { ShapeBrush, type PixelBox } from './shape-brush.js';

/** A picture of more vertices than this is carried along while the map moves, and painted again when it rests. */
const MOST_LIVE_VERTICES = 10_000;
const REST_MS = 150;
/** With more changed shapes than this, painting everything is quicker than painting round each. */
const MOST_PATCHES = 32;

interface Paintable {
  shape: Shape;
  /** Decides between shapes of equal `zIndex`. */
  order: number;
}

interface Painted {
  shape: Shape;
  paint: Paint;
  order: number;
}

/** Points are markers elsewhere, which lie above every overlay. */
const bottomToTop = (a: Painted, b: Painted): number =>
  Number(a.shape.kind === 'point') - Number(b.shape.kind === 'point') ||
  a.paint.zIndex - b.paint.zIndex ||
  a.order - b.order;

/** From steps in the Mercator plane to pixels. */
function matrixOf({ width, height, perspective: { x, y, depth } }: ScreenProjection): DOMMatrix {
  const columns = [x.x, y.x, 0, depth.x, x.y, y.y, 0, depth.y, 0, 0, 1, 0, 0, 0, 0, 1];
  return new DOMMatrix().translate(width / 2, height / 2).multiply(new DOMMatrix(columns));
}

/** Holds every shape whose stroke or dot may reach into a box. */
function extentUnder(projection: ScreenProjection, { left, top, right, bottom }: PixelBox): Extent {
  const corners = [left - VIEW_MARGIN, right + VIEW_MARGIN].flatMap((x) =>
    [top - VIEW_MARGIN, bottom + VIEW_MARGIN].map((y) => ({ x, y })),
  );
  const lats = corners.map((corner) => projection.toPosition(corner).lat);
  const lngs = corners.map((corner) => projection.longitudeAt(corner));
  return {
    west: Math.min(...lngs),
    south: Math.min(...lats),
    east: Math.max(...lngs),
    north: Math.max(...lats),
  };
}

/**
 * Paints many shapes on one canvas in the map's lowest pane, so that overlays lie above them. It looks only at
 * those in view, and a change paints only the place where it happened.
 */
export class ShapeCanvas<Owner extends Paintable> {
  readonly #context: MapContext;
  readonly #index: SpatialIndex<Owner>;
  readonly #paints: ReadonlyMap<Owner, Paint>;
  readonly #canvas = createElement(
    'canvas',
    { position: 'absolute', left: '0', top: '0', transformOrigin: '0 0' },
    { 'data-shape-canvas': '', 'aria-hidden': 'true' },
  );
  readonly #task = new FrameTask(() => this.#paintChanges());
  readonly #listeners: Listener[];
  /** What the canvas holds. */
  readonly #painted = new Map<Owner, Painted>();
  readonly #changed = new Set<Owner>();
  /** The view that it was painted for, at which density, and how many vertices that took. */
  #picture: { projection: ScreenProjection; density: number; vertices: number } | undefined;
  #restTimer: ReturnType<typeof setTimeout> | undefined;

  /** Of the owners in the index, those in `paints` are painted. */
  constructor(context: MapContext, index: SpatialIndex<Owner>, paints: ReadonlyMap<Owner, Paint>) {
    this.#context = context;
    this.#index = index;
    this.#paints = paints;
    context.layerIn('mapPane').append(this.#canvas);
    this.#listeners = [
      this.#task,
      context.events.add('draw', () => this.#followView()),
      context.map.addListener('idle', () => this.#restTimer && this.#paintAll()),
    ];
    this.#task.schedule();
  }

  /** The owner's shape or paint may have changed. */
  invalidate(owner: Owner): void {
    this.#changed.add(owner);
    this.#task.schedule();
  }

  /** The owners' order may have changed. */
  restack(): void {
    for (const [owner, { order }] of this.#painted) if (order !== owner.order) this.invalidate(owner);
  }

  flush(): void {
    this.#task.flush();
  }

  remove(): void {
    clearTimeout(this.#restTimer);
    removeAll(this.#listeners);
    this.#canvas.remove();
  }

  #followView(): void {
    const projection = this.#context.projection();
    const picture = this.#picture;
    if (!projection || !picture || picture.vertices <= MOST_LIVE_VERTICES) return this.#paintAll();
    const { x, y } = planeOffset(projection.center, picture.projection.center);
    const carried = matrixOf(projection).translate(x, y).multiply(matrixOf(picture.projection).inverse());
    this.#canvas.style.transform = carried.toString();
    clearTimeout(this.#restTimer);
    // The map is not idle while the user holds it still.
    this.#restTimer = setTimeout(() => this.#paintAll(), REST_MS);
  }

  #paintAll(): void {
    const projection = this.#context.projection();
    clearTimeout(this.#restTimer);
    this.#restTimer = this.#picture = undefined;
    this.#task.remove();
    this.#changed.clear();
    this.#painted.clear();
    if (!projection) return;
    const { width, height } = projection;
    const canvas = this.#canvas;
    const density = this.#context.window.devicePixelRatio;
    const size = { width: Math.ceil(width * density), height: Math.ceil(height * density) };
    if (canvas.width !== size.width || canvas.height !== size.height) Object.assign(canvas, size);
    setStyles(canvas, {
      width: inPixels(size.width / density),
      height: inPixels(size.height / density),
      transform: '',
    });
    const vertices = this.#paintBox(projection, density, { left: 0, top: 0, right: width, bottom: height });
    this.#picture = { projection, density, vertices };
  }

  #paintChanges(): void {
    if (!this.#picture) return this.#paintAll();
    const { projection, density } = this.#picture;
    const brush = new ShapeBrush(this.#canvas.getContext('2d')!, projection);
    const boxes: PixelBox[] = [];
    for (const owner of this.#changed) {
      const [was, paint] = [this.#painted.get(owner), this.#paints.get(owner)];
      if (was?.shape === owner.shape && was.order === owner.order && sameData(was.paint, paint)) continue;
      this.#painted.delete(owner);
      for (const shape of new Set([was?.shape, paint && owner.shape])) {
        const box = shape && brush.boxAround(shape);
        if (box) boxes.push(box);
      }
      if (boxes.length > MOST_PATCHES) return this.#paintAll();
    }
    this.#changed.clear();
    for (const { left, top, right, bottom } of boxes) {
      this.#paintBox(projection, density, {
        left: left - VIEW_MARGIN,
        top: top - VIEW_MARGIN,
        right: right + VIEW_MARGIN,
        bottom: bottom + VIEW_MARGIN,
      });
    }
  }

  /** Returns the number of vertices painted. */
  #paintBox(projection: ScreenProjection, density: number, box: PixelBox): number {
    const pen = this.#canvas.getContext('2d')!;
    const shown: Painted[] = [];
    for (const owner of this.#index.ownersIn(extentUnder(projection, box))) {
      const paint = this.#paints.get(owner);
      if (!paint) continue;
      const painted = { shape: owner.shape, paint, order: owner.order };
      shown.push(painted);
      this.#painted.set(owner, painted);
    }
    // Whole pixels of the canvas, or the patch would leave a seam.
    const [left, top] = [box.left, box.top].map((side) => Math.floor(side * density));
    const [width, height] = [Math.ceil(box.right * density) - left, Math.ceil(box.bottom * density) - top];
    pen.save();
    pen.clearRect(left, top, width, height);
    pen.beginPath();
    pen.rect(left, top, width, height);
    pen.clip();
    pen.scale(density, density);
    const brush = new ShapeBrush(pen, projection);
    let vertices = 0;
    for (const { shape, paint } of shown.sort(bottomToTop)) vertices += brush.paint(shape, paint);
    pen.restore();
    return vertices;
  }
}
