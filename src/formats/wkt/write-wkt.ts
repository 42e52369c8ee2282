import type { Position } from '../../geometry/position.js';
import { vertexListsOf } from '../figures.js';
import { geoJsonOriginOf } from '../geojson/origin.js';
import { typeFor } from '../geojson/to-geometry.js';
import { partOf } from '../json-value.js';
import { decimalText } from '../output/decimal-text.js';
import type { Feature } from '../output/feature.js';
import { plainFigures } from '../output/plain-figure.js';
import type { Figure, WriteOptions } from '../types.js';
import type { Declaration, WktOrigin } from './declaration.js';

const inBrackets = (items: string[]): string => `(${items.join(', ')})`;

export const hasAltitude = (figure: Figure): boolean =>
  vertexListsOf(figure).some((path) => path.some(({ altitude }) => altitude !== undefined));

/** The coordinates of each point, line or polygon part. */
function writeMembers(figures: Figure[], withZ: boolean): string[] {
  const writePosition = ({ lat, lng, altitude = 0 }: Position): string =>
    `${decimalText(lng)} ${decimalText(lat)}${withZ ? ` ${decimalText(altitude)}` : ''}`;
  const writePath = (path: Position[]): string => inBrackets(path.map(writePosition));
  return figures.flatMap((figure) =>
    figure.kind === 'polygon'
      ? figure.parts.map((rings) => inBrackets(rings.map(writePath)))
      : vertexListsOf(figure).map(writePath),
  );
}

/** `origins` has one item for each figure. Only a collection uses them. */
function writeGeometry(
  figures: Figure[],
  withZ: boolean,
  wantedType?: string,
  origins: WktOrigin[] = [],
): string {
  const type = typeFor(figures, wantedType);
  const members =
    type === 'GeometryCollection'
      ? figures.map((figure, index) => writeGeometry([figure], withZ, origins[index]?.memberType))
      : writeMembers(figures, withZ);
  const isSingle = type !== 'GeometryCollection' && !type.startsWith('Multi');
  return `${type.toUpperCase()}${withZ ? ' Z' : ''} ${isSingle ? members[0] : inBrackets(members)}`;
}

/**
 * In WKT, either all vertices of a geometry have an altitude or none has. So a missing altitude is written as 0 if
 * another vertex has one.
 */
export function toWkt(figures: Figure[], { type, srid }: Declaration = {}, origins?: WktOrigin[]): string {
  const prefix = Number.isInteger(srid) ? `SRID=${srid};` : '';
  return prefix + writeGeometry(figures, figures.some(hasAltitude), type, origins);
}

/** A feature keeps the type that it was read with. One that has no type of its own takes that of the file. */
export function featureToWkt(feature: Feature, formatName: string, file: Declaration = {}): string {
  const type = geoJsonOriginOf(feature.shapes[0]).geometryType ?? file.type;
  const origins = feature.shapes.map(({ origin }) => partOf(origin, 'wkt'));
  return toWkt(plainFigures(feature, formatName), { type, srid: file.srid }, origins);
}

export function writeWkt(features: Feature[], { document }: WriteOptions): string {
  const file: Declaration = partOf(document, 'wkt');
  // An SRID marks a database column, whose type holds for new shapes too. Any other file may mix its types.
  const isOfOneType = file.srid !== undefined || features.length === 1;
  return features.map((feature) => featureToWkt(feature, 'WKT', isOfOneType ? file : {})).join('\n');
}
