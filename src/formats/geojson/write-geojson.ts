import { hasGeodesicEdges } from '../../shapes/kinds/kinds.js';
import type { Shape } from '../../shapes/types.js';
import { checksumOf } from '../checksum.js';
import { isFigure, roundFigure } from '../figures.js';
import { partOf, toJson, without, type JsonObject } from '../json-value.js';
import type { Feature } from '../output/feature.js';
import type { Figure, WriteOptions } from '../types.js';
import { withUpdatedBbox } from './bounding-box.js';
import { drawShape, type DrawnShape } from './draw-shape.js';
import { exactChecksumOf, geoJsonOriginOf, type GeoJsonDocument, type GeoJsonOrigin } from './origin.js';
import { plainDetails, geometryBeforeRepair } from './plain-feature.js';
import { SAVE_KEY, SAVE_VERSION, type SavedMember, type SaveRecord } from './save-record.js';
import { simplestyleKeys, toSimplestyle } from './simplestyle.js';
import { toGeometry } from './to-geometry.js';

const GEOMETRY_FIELDS = { point: 'position', polyline: 'path', polygon: 'parts' };

function toSavedMember(shape: Shape, drawing: DrawnShape, sharedFields: string[]): SavedMember {
  const { figures, isExact, reversed } = drawing;
  const givenByFeature = isExact ? [...sharedFields, GEOMETRY_FIELDS[figures[0].kind]] : sharedFields;
  const member: SavedMember = { shape: without(shape, givenByFeature) };
  if (figures.length !== 1) member.pieces = figures.length;
  if (isExact && reversed.length > 0) member.reversed = reversed;
  return member;
}

/** A feature's id, and its properties with the save record among them. */
function savedDetails(shapes: Shape[], drawings: DrawnShape[]): JsonObject {
  const own = shapes[0].properties ?? {};
  // Empty properties are saved in the record, because in the feature they would look the same as no properties.
  const shared = Object.values(own).some((value) => value !== undefined) ? ['properties'] : [];
  const record: SaveRecord = {
    version: SAVE_VERSION,
    checksum: checksumOf(drawings.flatMap(({ figures }) => figures)),
    shapes: shapes.map((shape, index) =>
      toSavedMember(shape, drawings[index], index === 0 ? ['id', ...shared] : shared),
    ),
  };
  const { id, kind, style } = shapes[0];
  const unstyled = simplestyleKeys(kind === 'point').filter((key) => Object.hasOwn(own, key));
  if (unstyled.length > 0) record.unstyled = unstyled;
  if (Object.hasOwn(own, SAVE_KEY)) record.displaced = own[SAVE_KEY];
  // `own` is spread twice, so that its keys are written first and also replace simplestyle keys with the same
  // names.
  return {
    id,
    properties: { ...own, ...toSimplestyle(style, kind === 'point'), ...own, [SAVE_KEY]: record },
  };
}

/** Whether the shapes still have exactly the vertices that were read, and will be written without rounding. */
function areVerticesUnchanged(
  shapes: Shape[],
  checksum: string | undefined,
  { precision }: WriteOptions,
): boolean {
  if (checksum === undefined || precision !== undefined || !shapes.every(isFigure)) return false;
  return !shapes.some(hasGeodesicEdges) && checksum === exactChecksumOf(shapes);
}

function draw(shape: Shape, origin: GeoJsonOrigin, { plain, precision }: WriteOptions): DrawnShape {
  const drawing = drawShape(shape, Boolean(plain && origin.keepsWinding));
  return { ...drawing, figures: drawing.figures.map((figure) => roundFigure(figure, precision)) };
}

function writeFeature(shapes: Shape[], options: WriteOptions): { text: string; figures: Figure[] } {
  const origin = geoJsonOriginOf(shapes[0]);
  const drawings = shapes.map((shape) => draw(shape, origin, options));
  const figures = drawings.flatMap((drawing) => drawing.figures);
  const isUnedited = areVerticesUnchanged(shapes, origin.checksum, options);
  const withMembers = (object: JsonObject, members: JsonObject | undefined): JsonObject => ({
    type: object.type,
    ...(isUnedited ? members : withUpdatedBbox(members, figures)),
    ...object,
  });

  const drawn = toGeometry(figures, origin.geometryType);
  const asRead = options.plain && isUnedited ? geometryBeforeRepair(origin) : undefined;
  const geometry = asRead ?? (drawn && withMembers(drawn, origin.geometryMembers));
  const details = options.plain ? plainDetails(shapes[0], origin) : savedDetails(shapes, drawings);
  return { text: toJson(withMembers({ type: 'Feature', ...details, geometry }, origin.members)), figures };
}

function withEmptyFeatures(lines: string[], { emptyFeatures = [] }: GeoJsonDocument): string[] {
  const all: string[] = [];
  let taken = 0;
  for (const { index, feature } of emptyFeatures) {
    while (all.length < index && taken < lines.length) all.push(lines[taken++]);
    all.push(toJson(feature));
  }
  return all.concat(lines.slice(taken));
}

/** Writes each feature on its own line, so that two versions of a file are easy to compare. */
export function writeGeoJson(features: Feature[], options: WriteOptions): string {
  const kept: GeoJsonDocument = partOf(options.document, 'geojson');
  const figuresInBox: Figure[][] = [];
  const lines = features.map(({ shapes }) => {
    const { text, figures } = writeFeature(shapes, options);
    if (kept.members?.bbox) figuresInBox.push(figures);
    return text;
  });
  const shapes = features.flatMap((feature) => feature.shapes);
  const isUnedited = areVerticesUnchanged(shapes, kept.checksum, options);
  const members = isUnedited ? kept.members : withUpdatedBbox(kept.members, figuresInBox.flat());
  const head = toJson({ type: 'FeatureCollection', ...members }).slice(0, -1);
  return `${head},"features":[\n${withEmptyFeatures(lines, kept).join(',\n')}\n]}\n`;
}
