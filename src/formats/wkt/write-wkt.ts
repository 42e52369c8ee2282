import type { Position } from '../../geometry/position.js';
import { vertexListsOf } from '../figures.js';
import { decimalText } from '../output/decimal-text.js';
import type { Feature } from '../output/feature.js';
import { plainFigures } from '../output/plain-figure.js';
import type { Figure } from '../types.js';

const TYPES = { point: 'POINT', polyline: 'LINESTRING', polygon: 'POLYGON' };

const inBrackets = (items: string[]): string => `(${items.join(', ')})`;

const hasAltitude = (figure: Figure): boolean =>
  vertexListsOf(figure).some((path) => path.some(({ altitude }) => altitude !== undefined));

/** Figures of one kind, as that kind's single or multiple type. */
function writeAlike(figures: Figure[], withZ: boolean): string {
  const writePosition = ({ lat, lng, altitude = 0 }: Position): string =>
    `${decimalText(lng)} ${decimalText(lat)}${withZ ? ` ${decimalText(altitude)}` : ''}`;
  const writePath = (path: Position[]): string => inBrackets(path.map(writePosition));
  const members = figures.flatMap((figure) =>
    figure.kind === 'polygon'
      ? figure.parts.map((rings) => inBrackets(rings.map(writePath)))
      : vertexListsOf(figure).map(writePath),
  );
  const type = `${TYPES[figures[0].kind]}${withZ ? ' Z' : ''}`;
  return members.length === 1 ? `${type} ${members[0]}` : `MULTI${type} ${inBrackets(members)}`;
}

/** WKT has one dimension for a whole geometry, so a vertex with no altitude among those with one gets 0. */
export function toWkt(figures: Figure[]): string {
  const withZ = figures.some(hasAltitude);
  const isAlike = figures.every(({ kind }) => kind === figures[0].kind && kind !== 'polygon');
  if (figures.length === 1 || isAlike) return writeAlike(figures, withZ);
  const members = figures.map((figure) => writeAlike([figure], withZ));
  return `GEOMETRYCOLLECTION${withZ ? ' Z' : ''} ${inBrackets(members)}`;
}

export function writeWkt(features: Feature[]): string {
  return features.map((feature) => toWkt(plainFigures(feature, 'WKT'))).join('\n');
}
