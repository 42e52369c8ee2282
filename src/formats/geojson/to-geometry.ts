import type { Position } from '../../geometry/position.js';
import type { JsonObject } from '../json-value.js';
import type { Figure } from '../types.js';

const TYPES = { point: 'Point', polyline: 'LineString', polygon: 'Polygon' };

const toCoordinates = ({ lat, lng, altitude }: Position): number[] =>
  altitude === undefined ? [lng, lat] : [lng, lat, altitude];

/** The coordinates of each point, line or polygon part in a figure. */
function membersOf(figure: Figure): unknown[] {
  if (figure.kind === 'point') return [toCoordinates(figure.position)];
  if (figure.kind === 'polyline') return [figure.path.map(toCoordinates)];
  return figure.parts.map((rings) => rings.map((ring) => ring.map(toCoordinates)));
}

/** The simplest geometry that holds the figures, or one of `wantedType` if that holds them too. */
export function toGeometry(figures: Figure[], wantedType?: string): JsonObject | null {
  if (figures.length === 0) return null;
  const { kind } = figures[0];
  // Two polygon shapes in one MultiPolygon would read back as one.
  const isMixed =
    figures.length > 1 && (kind === 'polygon' || figures.some((figure) => figure.kind !== kind));
  if (isMixed || wantedType === 'GeometryCollection') {
    return { type: 'GeometryCollection', geometries: figures.map((figure) => toGeometry([figure])) };
  }
  const members = figures.flatMap(membersOf);
  const multiType = `Multi${TYPES[kind]}`;
  if (members.length === 1 && wantedType !== multiType) return { type: TYPES[kind], coordinates: members[0] };
  return { type: multiType, coordinates: members };
}
