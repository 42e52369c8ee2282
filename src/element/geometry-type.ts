// What the `geometry` attribute allows a field to hold.
import { dimensionOf } from '../shapes/kinds/kinds.js';
import type { Shape } from '../shapes/types.js';

export interface GeometryType {
  /** As GeoJSON spells it. */
  name: string;
  dimension: 0 | 1 | 2;
  isMulti: boolean;
}

const GEOMETRY_TYPES: readonly GeometryType[] = [
  { name: 'Point', dimension: 0, isMulti: false },
  { name: 'LineString', dimension: 1, isMulti: false },
  { name: 'Polygon', dimension: 2, isMulti: false },
  { name: 'MultiPoint', dimension: 0, isMulti: true },
  { name: 'MultiLineString', dimension: 1, isMulti: true },
  { name: 'MultiPolygon', dimension: 2, isMulti: true },
];

const NOUNS_BY_DIMENSION = ['point', 'line', 'polygon'];

export const findGeometryType = (name: string | undefined): GeometryType | undefined =>
  GEOMETRY_TYPES.find((type) => type.name.toLowerCase() === name?.toLowerCase());

/** Throws for a name that is not known, and for a format that has no bare geometries. */
export function checkGeometryType(name: string, format: string): GeometryType {
  const type = findGeometryType(name);
  if (!type) {
    const known = GEOMETRY_TYPES.map((other) => other.name).join(', ');
    throw new RangeError(`The geometry is "${name}": give one of ${known}.`);
  }
  if (format !== 'geojson' && format !== 'wkt') {
    throw new RangeError(`The format is "${format}": with a geometry, give geojson or wkt.`);
  }
  return type;
}

/** Makes each part of a polygon a shape of its own, so that the user can move or delete it alone. */
export function separateParts(shapes: Shape[]): Shape[] {
  return shapes.flatMap((shape): Shape[] =>
    shape.kind === 'polygon' ? shape.parts.map((rings) => ({ ...shape, parts: [rings] })) : [shape],
  );
}

/** Returns an error message if the parts do not make a geometry of the type. */
export function findMismatch(parts: Shape[], { dimension, isMulti }: GeometryType): string | undefined {
  const wanted = NOUNS_BY_DIMENSION[dimension];
  const mismatched = parts.find((part) => dimensionOf(part) !== dimension);
  if (mismatched)
    return `This field takes a ${wanted}, but it holds a ${NOUNS_BY_DIMENSION[dimensionOf(mismatched)]}.`;
  if (!isMulti && parts.length > 1) return `This field takes one ${wanted}, but it holds ${parts.length}.`;
  return undefined;
}
