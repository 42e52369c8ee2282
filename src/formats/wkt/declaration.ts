// What WKT and WKB say about a geometry besides its coordinates. A database column accepts only one type and one SRID.
import { simplestTypeOf } from '../geojson/to-geometry.js';
import { addFigures, repairFigures } from '../input/add-feature.js';
import type { Reading } from '../input/reading.js';
import type { Source } from '../input/to-degrees.js';
import type { Figure } from '../types.js';

export const WGS84_SRID = 4326;

/** By GeoJSON's names, in the order of WKB's type codes 1 to 7. */
export const TYPE_NAMES = [
  'Point',
  'LineString',
  'Polygon',
  'MultiPoint',
  'MultiLineString',
  'MultiPolygon',
  'GeometryCollection',
];

/** The type and SRID of a geometry. In the `wkt` part of a document, they apply to the whole file. */
export interface Declaration {
  /** One of `TYPE_NAMES`. */
  type?: string;
  srid?: number;
}

/** The `wkt` part of a shape's `origin`. It is on each shape, so that it stays right when other members are deleted. */
export interface WktOrigin {
  /** The Multi type that the shape had as a member of a collection. */
  memberType?: string;
}

/** Records the type of a collection's member, if it is a Multi type that gave only one figure. */
export function withMemberType(figures: Figure[], type: string | undefined): Figure[] {
  if (figures.length !== 1 || !type?.startsWith('Multi')) return figures;
  const wkt: WktOrigin = { memberType: type };
  return [{ ...figures[0], origin: { wkt } }];
}

const isMultiOrCollection = (type = ''): boolean => /^Multi|Collection$/.test(type);

/** Repairs the figures. The first one keeps the declared type, if the figures alone would give a simpler type. */
export function repairDeclared(rawFigures: Figure[], source: Source, { type }: Declaration): Figure[] {
  const figures = repairFigures(rawFigures, source);
  if (figures.length > 0 && isMultiOrCollection(type) && type !== simplestTypeOf(figures)) {
    figures[0].origin = { ...figures[0].origin, geojson: { geometryType: type } };
  }
  return figures;
}

/** Adds the geometries of one file, and keeps in its document what they all declare. */
export class DeclaredGeometries {
  readonly #reading: Reading;
  readonly #types = new Set<string | undefined>();
  readonly #srids = new Set<number>();

  constructor(reading: Reading) {
    this.#reading = reading;
  }

  add(rawFigures: Figure[], source: Source, declaration: Declaration): void {
    addFigures(repairDeclared(rawFigures, source, declaration), {}, source);
    const { type, srid } = declaration;
    this.#types.add(type);
    // Projected coordinates have been converted, so their own SRID is no longer true.
    if (srid !== undefined) this.#srids.add(source.system === 'degrees' ? srid : WGS84_SRID);
  }

  /** Stores the common type and SRID in the document, so that the written file fits the same database column. */
  finish(): void {
    // The files of a zip share one document, and what one file declares is not true of the others.
    if (this.#reading.isInZip) return;
    const [type] = this.#types;
    const [srid] = this.#srids;
    const column: Declaration = {};
    if (this.#srids.size > 0) column.srid = this.#srids.size === 1 ? srid : WGS84_SRID;
    if (this.#types.size === 1 && isMultiOrCollection(type)) column.type = type;
    if (Object.keys(column).length > 0) this.#reading.keep('wkt', column);
  }
}
