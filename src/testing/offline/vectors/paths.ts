import { trigger } from '../core/events.js';
import { LatLng, toLatLng, type Literal } from '../core/lat-lng.js';
import { fromWorld, toWorld } from '../core/mercator.js';
import { ADMIT, MVCArray, WATCHERS } from '../core/mvc-array.js';
import { ON_CHANGE } from '../core/mvc-object.js';
import type { XY } from '../core/point.js';
import { arcBetween, headingBetween, travel } from '../core/sphere.js';
import { counters, uncounted } from '../counters.js';
import { InvalidValueError } from '../errors.js';
import { answers } from '../unknowns.js';
import { projectPaths, type Outline } from './outline.js';
import { GRAB, optionOf, OUTLINE, REDRAW, SCENE, Shape } from './shape.js';

type Path = MVCArray<LatLng>;

const PATHS = Symbol('paths');
const REPLACE = Symbol('replace');

function requireLatLng(vertex: LatLng): LatLng {
  if (vertex instanceof LatLng) return vertex;
  throw new InvalidValueError(`A path's MVCArray takes only LatLng objects, not ${JSON.stringify(vertex)}`);
}

function requirePath(path: Path): Path {
  if (path instanceof MVCArray) return toPath(path, 'paths');
  throw new InvalidValueError("A polygon's outer MVCArray takes only MVCArray objects");
}

function itemsOf(value: unknown, caller: string): unknown[] {
  if (value instanceof MVCArray) return value.getArray();
  if (Array.isArray(value)) return value;
  throw new InvalidValueError(`${caller}: not an Array or MVCArray`);
}

/** An `MVCArray` is kept, and stays in step with the shape. An array is copied. */
function toPath(value: unknown, caller: string): Path {
  const items = itemsOf(value, caller);
  const vertices = items.map((item, index) =>
    item instanceof LatLng ? item : toLatLng(item, `${caller}: at index ${index}`),
  );
  const path: Path = value instanceof MVCArray ? value : new MVCArray(vertices);
  if (path === value) vertices.forEach((vertex, index) => (items[index] = vertex));
  if (answers.literalInPathThrows === 'at once') path[ADMIT] = requireLatLng;
  return path;
}

function toPaths(value: unknown): MVCArray<Path> {
  const items = itemsOf(value, 'setPaths');
  const isNested = Array.isArray(items[0]) || items[0] instanceof MVCArray;
  if (items.length === 0 && !answers.emptyPolygonHasRing && Array.isArray(value)) return new MVCArray();
  if (!isNested) return new MVCArray([toPath(value, 'setPaths')]);
  const rings = items.map((ring) => toPath(ring, 'setPaths'));
  if (!(value instanceof MVCArray)) return new MVCArray(rings);
  rings.forEach((ring, index) => (items[index] = ring));
  return value;
}

const positionsOf = (path: Path) => path.getArray().map((vertex) => requireLatLng(vertex).toJSON());

abstract class PathShape extends Shape {
  [PATHS] = new MVCArray<Path>();
  #watchedPaths?: MVCArray<Path>;
  #watchedRings: Path[] = [];
  #isMovingItself = false;

  readonly #onVertexWrite = () => {
    if (!this.#isMovingItself) counters.vertexWrites++;
    this.#isMovingItself = false;
    this[REDRAW]();
  };

  readonly #onPathWrite = () => {
    if (this[SCENE]) counters.pathWrites++;
    this.#watch();
    this[REDRAW]();
  };

  getPath(): Path {
    return this[PATHS].getAt(0);
  }

  [REPLACE](paths: MVCArray<Path>, eventName: string): void {
    paths[ADMIT] = requirePath;
    this[PATHS] = paths;
    this.#onPathWrite();
    if (answers.setPathFiresEvent) trigger(this, eventName);
  }

  override [ON_CHANGE](key: string): void {
    super[ON_CHANGE](key);
    if (key === 'map') this.#watch();
  }

  [OUTLINE](tolerance: number): Outline {
    const paths = this[PATHS].getArray().map(positionsOf);
    return projectPaths(paths, this instanceof Polygon, optionOf(this, 'geodesic') ? tolerance : undefined);
  }

  [GRAB](from: XY): (to: XY) => void {
    const grabbed = this[PATHS].getArray().map((path) => ({ path, positions: positionsOf(path) }));
    const carry = optionOf(this, 'geodesic') ? carryOverSphere : carryOverMap;
    return (to) => {
      for (const { path, positions } of grabbed) {
        positions.forEach((position, index) => {
          if (index >= path.getLength()) return;
          const vertex = uncounted(() => new LatLng(carry(position, from, to)));
          this.#isMovingItself = this[SCENE] !== undefined;
          path.setAt(index, vertex);
        });
      }
    };
  }

  /** Only a shape on a map watches its arrays, so that an array never keeps a removed shape alive. */
  #watch(): void {
    this.#watchedPaths?.[WATCHERS].delete(this.#onPathWrite);
    this.#watchedRings.forEach((ring) => ring[WATCHERS].delete(this.#onVertexWrite));
    this.#watchedPaths = this[SCENE] && this[PATHS];
    this.#watchedRings = [...(this.#watchedPaths?.getArray() ?? [])];
    this.#watchedPaths?.[WATCHERS].add(this.#onPathWrite);
    this.#watchedRings.forEach((ring) => ring[WATCHERS].add(this.#onVertexWrite));
  }
}

export function carryOverMap(position: Literal, from: XY, to: XY): Literal {
  const { x, y } = toWorld(position);
  return fromWorld({ x: x + to.x - from.x, y: y + to.y - from.y });
}

function carryOverSphere(position: Literal, from: XY, to: XY): Literal {
  const grip = fromWorld(from);
  return travel(fromWorld(to), arcBetween(grip, position), headingBetween(grip, position));
}

export class Polyline extends PathShape {
  constructor(options?: object | null) {
    super();
    this.setPath([]);
    this.setValues(options);
  }

  setPath(path: unknown): void {
    this[REPLACE](new MVCArray([toPath(path, 'setPath')]), 'path_changed');
  }
}

export class Polygon extends PathShape {
  constructor(options?: object | null) {
    super();
    this.setPaths([]);
    this.setValues(options);
  }

  getPaths(): MVCArray<Path> {
    return this[PATHS];
  }

  setPaths(paths: unknown): void {
    this[REPLACE](toPaths(paths), 'paths_changed');
  }

  setPath(path: unknown): void {
    const ring = toPath(path, 'setPath');
    if (answers.setPathKeepsOtherRings) this[PATHS].setAt(0, ring);
    else this[REPLACE](new MVCArray([ring]), 'path_changed');
  }
}
