import { isFigure, mapPositions } from '../formats/figures.js';
import { withUpdatedBbox } from '../formats/geojson/bounding-box.js';
import { drawShape } from '../formats/geojson/draw-shape.js';
import { geoJsonOriginOf } from '../formats/geojson/origin.js';
import { simplestTypeOf, toGeometry } from '../formats/geojson/to-geometry.js';
import { partOf, toJson, type JsonObject } from '../formats/json-value.js';
import { toFeatures } from '../formats/output/feature.js';
import { plainFigures } from '../formats/output/plain-figure.js';
import type { Figure, ReadResult } from '../formats/types.js';
import { hasAltitude, toWkt } from '../formats/wkt/write-wkt.js';
import type { Shape } from '../shapes/types.js';
import type { GeometryType } from './geometry-type.js';

/** What the field's value held before any edit. */
export type FirstReading = Pick<ReadResult, 'shapes' | 'document'>;

const partsOfFigure = (figure: Figure) => (figure.kind === 'polygon' ? figure.parts : []);

/** A shape that crosses the antimeridian is cut there, if the type can hold the pieces. */
function figuresOf(shape: Shape, index: number, type: GeometryType, keepsWinding: boolean): Figure[] {
  const { figures } = drawShape(shape, keepsWinding);
  const pieceCount = type.dimension === 2 ? figures.flatMap(partsOfFigure).length : figures.length;
  const fits = type.isMulti ? pieceCount > 0 : pieceCount === 1;
  // `plainFigures` throws for a shape with too few vertices, which `drawShape` would leave out in silence.
  return fits ? figures : plainFigures({ shapes: [shape], index }, `A ${type.name}`);
}

const withAltitudes = (figure: Figure): Figure =>
  mapPositions(figure, (position) => ({ ...position, altitude: position.altitude ?? 0 }));

/** Writes one or more parts that suit the type as one geometry, with no feature around it. */
export function writeBareGeometry(
  parts: Shape[],
  type: GeometryType,
  format: string,
  { document, shapes: shapesRead }: FirstReading,
): string {
  // The database column needs the same coordinate system and dimensions, even after the user has replaced every shape.
  const origin = geoJsonOriginOf(shapesRead[0] ?? parts[0]);
  const hasZ = shapesRead.filter(isFigure).some(hasAltitude);
  const keepsWinding = format === 'wkt' || !!origin.keepsWinding;
  const drawn = parts.flatMap((part, index) => figuresOf(part, index, type, keepsWinding));
  const pieces = hasZ ? drawn.map(withAltitudes) : drawn;
  const figures: Figure[] =
    type.dimension === 2 ? [{ kind: 'polygon', parts: pieces.flatMap(partsOfFigure) }] : pieces;
  if (format === 'wkt') return toWkt(figures, { ...partOf(document, 'wkt'), type: type.name });
  return toJson({ ...toGeometry(figures, type.name), ...withUpdatedBbox(origin.geometryMembers, figures) });
}

function typeMemberOf(json: string): unknown {
  try {
    return (JSON.parse(json) as JsonObject).type;
  } catch {
    // The reader also takes JSON that it has to repair.
    return undefined;
  }
}

/** Whether the text is exactly one geometry of the type, in GeoJSON, WKT or WKB. */
export function isBareGeometry(text: string, read: ReadResult, { name }: GeometryType): boolean {
  const { shapes, format, sourceFormat = format } = read;
  if (sourceFormat === 'geojson') return typeMemberOf(text) === name;
  if (sourceFormat !== 'wkt' && sourceFormat !== 'wkb') return false;
  const typeRead = geoJsonOriginOf(shapes[0]).geometryType ?? simplestTypeOf(shapes.filter(isFigure));
  return toFeatures(shapes).length === 1 && typeRead === name;
}
