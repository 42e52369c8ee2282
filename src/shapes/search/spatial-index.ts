import RBush, { type BBox } from 'rbush';
import { treeOf, type Extent } from '../../geometry/path-tree.js';
import { wrapDegrees, type Position } from '../../geometry/position.js';
import { pathsOf, type Path } from '../paths.js';
import { planeMove } from '../plane.js';
import type { Shape } from '../types.js';

export interface IndexedPath<Owner> extends BBox {
  owner: Owner;
  shape: Shape;
  path: Path;
}

function toBBox({ west, south, east, north }: Extent): BBox {
  const minX = wrapDegrees(west);
  return { minX, minY: south, maxX: minX + east - west, maxY: north };
}

/** Everything within `reach` of a point in the Mercator plane. */
export function extentAround(point: Position, reach: number): Extent {
  const [south, north] = [-reach, reach].map((y) => planeMove(point, { x: 0, y }).lat);
  return { west: point.lng - reach, south, east: point.lng + reach, north };
}

/** Finds the paths near a place among many shapes. Changes wait for the next search, and go in together. */
export class SpatialIndex<Owner> {
  readonly #tree = new RBush<IndexedPath<Owner>>();
  readonly #indexed = new Map<Owner, IndexedPath<Owner>[]>();
  readonly #waiting = new Map<Owner, Shape>();

  set(owner: Owner, shape: Shape): void {
    this.delete(owner);
    this.#waiting.set(owner, shape);
  }

  delete(owner: Owner): void {
    for (const entry of this.#indexed.get(owner) ?? []) this.#tree.remove(entry);
    this.#indexed.delete(owner);
    this.#waiting.delete(owner);
  }

  search(extent: Extent): IndexedPath<Owner>[] {
    if (this.#waiting.size) this.#loadWaiting();
    const box = toBBox(extent);
    const found = [-360, 0, 360].flatMap((turn) =>
      this.#tree.search({ ...box, minX: box.minX + turn, maxX: box.maxX + turn }),
    );
    return [...new Set(found)];
  }

  /** The owners whose shapes may reach into an extent. */
  ownersIn(extent: Extent): Owner[] {
    return [...new Set(this.search(extent).map(({ owner }) => owner))];
  }

  #loadWaiting(): void {
    const entries = [...this.#waiting].flatMap(([owner, shape]) => {
      const own = pathsOf(shape)
        .filter((path) => path.vertices.length)
        .map((path) => ({ ...toBBox(treeOf(path)), owner, shape, path }));
      this.#indexed.set(owner, own);
      return own;
    });
    this.#waiting.clear();
    this.#tree.load(entries);
  }
}
