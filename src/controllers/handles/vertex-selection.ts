import { ringContains } from '../../geometry/containment.js';
import { overlaps, searchPath, treeOf } from '../../geometry/path-tree.js';
import type { Position } from '../../geometry/position.js';
import type { VertexPlace } from '../../shapes/edits/edit.js';
import { countVertices, pathsOf } from '../../shapes/paths.js';
import type { Shape } from '../../shapes/types.js';
import { placeName, placeNamed } from '../gestures/vertex-gestures.js';

/** The vertices of one shape that the user has selected, by the names of their handles. */
export class VertexSelection {
  #names = new Set<string>();
  #vertexCount = 0;

  get size(): number {
    return this.#names.size;
  }

  get names(): string[] {
    return [...this.#names];
  }

  has(name: string): boolean {
    return this.#names.has(name);
  }

  placesIn(shape: Shape): VertexPlace[] {
    return this.names.flatMap((name) => {
      const place = placeNamed(shape, name);
      return place ? { ...place, position: place.path.vertices[place.index] } : [];
    });
  }

  set(shape: Shape, names: Iterable<string>): void {
    this.#names = new Set(names);
    this.#vertexCount = this.#names.size && countVertices(shape);
  }

  clear(): void {
    this.#names.clear();
  }

  /** Once a vertex has come or gone by other means, the names would stand for other vertices. */
  forgetIfStale(shape: Shape): void {
    if (!this.size) return;
    const isStale = countVertices(shape) !== this.#vertexCount || this.placesIn(shape).length < this.size;
    if (isStale) this.clear();
  }
}

/** The names of a shape's vertices inside a quadrilateral. */
export function vertexNamesWithin(shape: Shape, corners: Position[]): string[] {
  const box = { vertices: corners, closed: true, geodesic: false };
  const extent = treeOf(box);
  const names = new Set<string>();
  for (const path of pathsOf(shape)) {
    const consider = (index: number): void => {
      const vertex = path.vertices[index];
      if (vertex && ringContains(box, vertex)) names.add(placeName({ path, index, isOnEdge: false }));
    };
    searchPath(path, (node) => overlaps(node, extent), consider);
    // A line's last vertex begins no edge.
    consider(path.vertices.length - 1);
  }
  return [...names];
}
