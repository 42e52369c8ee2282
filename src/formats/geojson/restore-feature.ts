import { checkShape, type ShapeInput } from '../../shapes/check.js';
import { detailsOf } from '../../shapes/kinds/kinds.js';
import type { ShapeId, ShapeStyle, Shape } from '../../shapes/types.js';
import { checksumOf } from '../checksum.js';
import { messageOf } from '../format-error.js';
import { addFeature } from '../input/add-feature.js';
import { parseIfJsonText } from '../input/parse-json.js';
import { isConverted, type Source } from '../input/to-degrees.js';
import { isJsonObject, type JsonObject } from '../json-value.js';
import type { Figure } from '../types.js';
import { isSaveRecord, SAVE_KEY, SAVE_VERSION, type SaveRecord } from './save-record.js';
import { simplestyleKeys, takeSimplestyle, toSimplestyle } from './simplestyle.js';

interface ParsedFeature {
  id: ShapeId | undefined;
  properties: JsonObject;
  /** As written: rings are closed, and nothing has been checked. */
  figures: Figure[];
}

/** Splits the shape's own properties from the simplestyle that another tool has changed since the save. */
function separateProperties(feature: ParsedFeature, record: SaveRecord): [JsonObject, ShapeStyle] {
  const { [SAVE_KEY]: reserved, ...properties } = feature.properties;
  if (record.displaced !== undefined) properties[SAVE_KEY] = record.displaced;
  const { kind, style } = record.shapes[0].shape;
  const written = toSimplestyle(style as ShapeStyle | undefined, kind === 'point');
  const keys = simplestyleKeys(kind === 'point').filter((key) => !record.unstyled?.includes(key));
  for (const key of keys) {
    if (properties[key] === written[key]) delete properties[key];
  }
  return [properties, takeSimplestyle(properties, keys)];
}

function geometryOf(figure: Figure, reversed: number[] = []): Figure {
  if (figure.kind !== 'polygon' || reversed.length === 0) return figure;
  const turned = new Set(reversed);
  let ringIndex = 0;
  const parts = figure.parts.map((rings) =>
    rings.map((ring) => (turned.has(ringIndex++) ? [...ring].reverse() : ring)),
  );
  return { kind: 'polygon', parts };
}

/** Throws when the record does not make valid shapes. */
function restoreShapes(feature: ParsedFeature, record: SaveRecord): Shape[] {
  const [properties, restyled] = separateProperties(feature, record);
  const hasProperties = Object.keys(properties).length > 0;
  let nextPiece = 0;
  return record.shapes.map(({ shape: saved, pieces = 1, reversed }, index) => {
    const figure: Figure | undefined = feature.figures[nextPiece];
    nextPiece += pieces;
    const isDrawnExactly = figure && figure.kind === saved.kind && !('parts' in saved || 'path' in saved);
    const shape: JsonObject = { ...saved, ...(isDrawnExactly && geometryOf(figure, reversed)) };
    if (index === 0 && feature.id !== undefined) shape.id = feature.id;
    if (hasProperties) shape.properties = properties;
    if (Object.keys(restyled).length > 0) shape.style = { ...(saved.style as ShapeStyle), ...restyled };
    return checkShape(shape as unknown as ShapeInput);
  });
}

function addChangedFeature(feature: ParsedFeature, record: SaveRecord, source: Source): void {
  const [properties, restyled] = separateProperties(feature, record);
  const saved = record.shapes[0].shape as unknown as Shape;
  // `geodesic` still applies to the changed vertices.
  const details = { ...detailsOf(saved), ...('geodesic' in saved && { geodesic: saved.geodesic }) };
  const style = { ...details.style, ...restyled };
  addFeature(feature.figures, { ...details, id: feature.id, properties, style }, source);
}

/**
 * Adds the shapes of a feature that this library saved. Returns false, and adds nothing, if the feature must be
 * read as plain GeoJSON. An unusable save record then stays in the properties.
 */
export function restoreFeature(feature: ParsedFeature, source: Source): boolean {
  const { reading, place } = source;
  const record = parseIfJsonText(feature.properties[SAVE_KEY]);
  if (record === undefined) return false;
  if (record === null) {
    // When a user adds a feature in a GIS, the feature gets an empty value in every column, including this one.
    delete feature.properties[SAVE_KEY];
    return false;
  }
  const refuse = (fault: string): false => {
    reading.warn('skipped', `The "${SAVE_KEY}" property ${fault}, so the plain geometry was read.`, place);
    return false;
  };
  if (!isSaveRecord(record)) {
    const isNewer =
      isJsonObject(record) && typeof record.version === 'number' && record.version > SAVE_VERSION;
    return refuse(isNewer ? `is of version ${record.version}, which needs a newer release` : 'is damaged');
  }
  if (isConverted(source) || record.checksum !== checksumOf(feature.figures)) {
    const message = 'The geometry has changed since it was saved, and was read as it now stands.';
    reading.warn('geometry-changed', message, place);
    addChangedFeature(feature, record, source);
    return true;
  }
  let shapes: Shape[];
  try {
    shapes = restoreShapes(feature, record);
  } catch (error) {
    return refuse(`is damaged (${messageOf(error)})`);
  }
  for (const shape of shapes) reading.add(shape, place);
  return true;
}
