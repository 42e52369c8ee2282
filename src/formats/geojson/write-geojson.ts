import type { Shape } from '../../shapes/types.js';
import type { Position } from '../../geometry/position.js';
import { checksumOf } from '../checksum.js';
import { toJson, type JsonObject } from '../json-value.js';
import type { Feature } from '../output/feature.js';
import type { Figure } from '../types.js';
import { drawShape, type Drawing } from './draw-shape.js';
import { SAVE_KEY, SAVE_VERSION, type SavedMember, type SaveRecord } from './save-record.js';
import { simplestyleKeys, toSimplestyle } from './simplestyle.js';

const TYPES = { point: 'Point', polyline: 'LineString', polygon: 'Polygon' };
const GEOMETRY_FIELDS = { point: 'position', polyline: 'path', polygon: 'parts' };

const toCoordinates = ({ lat, lng, altitude }: Position): number[] =>
  altitude === undefined ? [lng, lat] : [lng, lat, altitude];

/** The coordinates of each point, line or polygon part in a figure. */
function membersOf(figure: Figure): unknown[] {
  if (figure.kind === 'point') return [toCoordinates(figure.position)];
  if (figure.kind === 'polyline') return [figure.path.map(toCoordinates)];
  return figure.parts.map((rings) => rings.map((ring) => ring.map(toCoordinates)));
}

function toGeometry(figures: Figure[]): JsonObject | null {
  if (figures.length === 0) return null;
  const { kind } = figures[0];
  // Two polygon shapes in one MultiPolygon would read back as one.
  if (figures.length > 1 && (kind === 'polygon' || figures.some((figure) => figure.kind !== kind))) {
    return { type: 'GeometryCollection', geometries: figures.map((figure) => toGeometry([figure])) };
  }
  const members = figures.flatMap(membersOf);
  if (members.length === 1) return { type: TYPES[kind], coordinates: members[0] };
  return { type: `Multi${TYPES[kind]}`, coordinates: members };
}

function toSavedMember(shape: Shape, drawing: Drawing, sharedFields: string[]): SavedMember {
  const { figures, isExact, reversed } = drawing;
  const givenByFeature = isExact ? [...sharedFields, GEOMETRY_FIELDS[figures[0].kind]] : sharedFields;
  const fields = Object.entries(shape).filter(([name]) => !givenByFeature.includes(name));
  const member: SavedMember = { shape: Object.fromEntries(fields) };
  if (figures.length !== 1) member.pieces = figures.length;
  if (isExact && reversed.length > 0) member.reversed = reversed;
  return member;
}

function writeFeature({ shapes }: Feature): string {
  const drawings = shapes.map(drawShape);
  const figures = drawings.flatMap((drawing) => drawing.figures);
  const own = shapes[0].properties ?? {};
  // Empty properties are saved in the record, as the feature cannot tell them from none.
  const shared = Object.values(own).some((value) => value !== undefined) ? ['properties'] : [];
  const record: SaveRecord = {
    version: SAVE_VERSION,
    checksum: checksumOf(figures),
    shapes: shapes.map((shape, index) =>
      toSavedMember(shape, drawings[index], index === 0 ? ['id', ...shared] : shared),
    ),
  };
  const { id, kind, style } = shapes[0];
  const unstyled = simplestyleKeys(kind === 'point').filter((key) => Object.hasOwn(own, key));
  if (unstyled.length > 0) record.unstyled = unstyled;
  if (Object.hasOwn(own, SAVE_KEY)) record.displaced = own[SAVE_KEY];
  // The shape's own properties come first in the text, and win over simplestyle's of the same names.
  const properties = { ...own, ...toSimplestyle(style, kind === 'point'), ...own, [SAVE_KEY]: record };
  return toJson({ type: 'Feature', id, properties, geometry: toGeometry(figures) });
}

/** One feature to a line, so that two versions of a file can be compared. */
export function writeGeoJson(features: Feature[]): string {
  return `{"type":"FeatureCollection","features":[\n${features.map(writeFeature).join(',\n')}\n]}\n`;
}
