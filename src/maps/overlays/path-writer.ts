import { nestRings } from '../../geometry/nesting.js';
import type { Draft } from '../../shapes/edits/draft.js';
import { partsOf, pathsOf, type Splice } from '../../shapes/paths.js';
import type { Shape } from '../../shapes/types.js';
import { windsLikeOuter, type PathOverlay } from './outline-overlay.js';
import type { Writer } from './overlay.js';
import { Ring, type LatLngArray } from './rings.js';

/** Reads and writes a polygon's or a polyline's paths. */
export class PathWriter implements Writer {
  readonly #overlay: PathOverlay;
  readonly #polygon: google.maps.Polygon | undefined;
  /** In the overlay's order. */
  #rings: Ring[] = [];
  /** The same rings, in the shape's order. */
  #parts: Ring[][] = [];
  #isUnseen: boolean;

  /** `isUnseen` is for an overlay that we have just made, whose empty arrays nobody can be listening to. */
  constructor(overlay: PathOverlay, isUnseen = false) {
    this.#isUnseen = isUnseen;
    this.#overlay = overlay;
    this.#polygon = overlay instanceof google.maps.Polygon ? overlay : undefined;
  }

  sources(): [object[], string[]] {
    const outer = this.#polygon?.getPaths();
    return [outer ? [outer, ...this.#arrays()] : this.#arrays(), ['set_at', 'insert_at', 'remove_at']];
  }

  read(known?: Shape): Shape {
    const byArray = new Map(this.#rings.map((ring) => [ring.own, ring]));
    const rings = this.#arrays().map((array, index) => {
      const name = this.#polygon ? `paths[${index}]` : 'path';
      return Ring.read(array, name, !!this.#polygon, byArray.get(array) ?? this.#rings[index]);
    });
    const geodesic = !!this.#overlay.get('geodesic');
    const isUnchanged =
      rings.length === this.#rings.length &&
      rings.every((ring, index) => ring.vertices === this.#rings[index].vertices);
    const vertices = rings.map((ring) => ring.vertices);
    const layout = isUnchanged
      ? this.#parts.map((part) => part.map((ring) => this.#rings.indexOf(ring)))
      : nestRings(vertices, geodesic);
    this.#rings = rings;
    this.#parts = layout.map((part) => part.map((index) => rings[index]));

    const wasGeodesic = known && pathsOf(known)[0]?.geodesic;
    const isKnown = known && isUnchanged && (wasGeodesic ?? geodesic) === geodesic;
    const geometry = this.#polygon
      ? { kind: 'polygon', parts: layout.map((part) => part.map((index) => vertices[index])) }
      : { kind: 'polyline', path: vertices[0] ?? [] };
    const edges = geodesic || wasGeodesic ? { geodesic } : {};
    const shape = isKnown ? known : ({ ...known, ...geometry, ...edges } as Shape);
    for (const path of pathsOf(shape)) {
      const ring = this.#parts[path.part]?.[path.ring];
      if (ring) ring.keepsWinding = !ring.isReversed && windsLikeOuter(shape, path);
    }
    return shape;
  }

  show(draft: Draft): void {
    this.#update(draft.shape(), false);
  }

  write(shape: Shape): void {
    const geodesic = pathsOf(shape)[0]?.geodesic ?? false;
    if (geodesic !== !!this.#overlay.get('geodesic')) this.#overlay.setOptions({ geodesic });
    this.#update(shape, true);
  }

  overwrite(shape: Shape): void {
    const arrays = this.#arrays();
    // Start from empty rings, so that no stale vertex is assumed to be in the overlay.
    this.#rings = arrays.map((array) => new Ring(array));
    this.#parts = [];
    this.write(shape);
  }

  protected ringOf({ part, ring }: Splice): Ring {
    return this.#parts[part][ring];
  }

  #arrays(): LatLngArray[] {
    return this.#polygon
      ? (this.#polygon.getPaths()?.getArray() ?? [])
      : [this.#overlay.getPath()].filter(Boolean);
  }

  /** After paths were added or removed, gives each path its old `Ring`, or else a spare or a new one. */
  #matchRings(shape: Shape): void {
    const parts = partsOf(shape);
    const isSameLayout =
      parts.length === this.#parts.length && parts.every((part, i) => part.length === this.#parts[i].length);
    if (isSameLayout) return;
    const byVertices = new Map(this.#rings.map((ring) => [ring.vertices, ring]));
    const wanted = new Set(parts.flat().map((path) => path.vertices));
    const spare = this.#rings.filter((ring) => !wanted.has(ring.vertices));
    const repeatsFirst = this.#rings[0]?.repeatsFirst ?? false;
    this.#parts = parts.map((part) =>
      part.map(({ vertices }) => {
        const ring =
          byVertices.get(vertices) ??
          spare.shift() ??
          Object.assign(new Ring(), { repeatsFirst, isUnseen: true });
        byVertices.delete(vertices);
        return ring;
      }),
    );
    this.#rings = this.#parts.flat();
  }

  #update(shape: Shape, isFinal: boolean): void {
    this.#matchRings(shape);
    for (const path of pathsOf(shape)) {
      const ring = this.#parts[path.part][path.ring];
      ring.isUnseen ||= this.#isUnseen;
      ring.show(path.vertices, !ring.keepsWinding && windsLikeOuter(shape, path));
    }
    this.#isUnseen = false;
    const held = this.#arrays().slice();
    for (let index = held.length; index > this.#rings.length; index--) this.#polygon!.getPaths().pop();
    this.#rings.forEach((ring, index) => {
      if (held[index] !== ring.attached) this.#attach(index, ring.attached);
    });
    if (!isFinal) return;
    this.#rings.forEach((ring, index) => {
      if (ring.attached === ring.own) return;
      ring.refillOwn();
      this.#attach(index, ring.own);
    });
  }

  #attach(index: number, array: LatLngArray): void {
    const outer = this.#polygon?.getPaths();
    if (!this.#polygon) this.#overlay.setPath(array);
    else if (!outer) this.#polygon.setPaths(new google.maps.MVCArray([array]));
    else if (index < outer.getLength()) outer.setAt(index, array);
    else outer.push(array);
  }
}
