import type { ShapeId } from '../../shapes/types.js';
import { FormatError, quote, WHOLE_INPUT } from '../format-error.js';
import { addFeature } from '../input/add-feature.js';
import { coordinateSystemNamed } from '../input/crs.js';
import { unknownFormatError } from '../input/detect-format.js';
import { parseJsonValues } from '../input/parse-json.js';
import type { Reading } from '../input/reading.js';
import type { Source } from '../input/to-degrees.js';
import { isJsonObject, type JsonObject } from '../json-value.js';
import { parseGeometry } from './parse-geometry.js';
import { restoreFeature } from './restore-feature.js';
import { simplestyleKeys, takeSimplestyle } from './simplestyle.js';

/** The share of the time that `JSON.parse` takes, during which nothing can be reported. */
const PARSING_SHARE = 0.6;
const FEATURE_MEMBERS = ['type', 'id', 'geometry', 'properties', 'bbox', 'crs'];

const typeOf = (object: JsonObject): string =>
  typeof object.type === 'string' ? object.type.toLowerCase() : '';

/** A `crs` member holds for its object and all within. */
function withCrsOf(object: unknown, source: Source): Source {
  if (!isJsonObject(object) || !object.crs) return source;
  const { crs } = object;
  const details = isJsonObject(crs) && isJsonObject(crs.properties) ? crs.properties : {};
  const name = details.name ?? details.code ?? details.href ?? crs;
  const text = typeof name === 'string' ? name : JSON.stringify(name);
  return { ...source, system: coordinateSystemNamed(text, source.reading, source.place) };
}

function readId(id: unknown, { reading, place }: Source): ShapeId | undefined {
  if (id === undefined || id === null) return undefined;
  if (typeof id === 'string' || (typeof id === 'number' && Number.isFinite(id))) return id;
  reading.warn('repaired', `The id ${quote(id)} is neither text nor a number, and was made text.`, place);
  return JSON.stringify(id);
}

function readProperties(feature: JsonObject, { reading, place }: Source): JsonObject {
  const { properties } = feature;
  if (isJsonObject(properties)) return properties;
  // PHP writes an empty object as [].
  if (properties === undefined || properties === null || quote(properties) === '[]') return {};
  reading.warn('repaired', 'The properties are not an object, and were kept under the name "value".', place);
  return { value: properties };
}

function warnOfLosses(feature: JsonObject, properties: JsonObject, { reading, place }: Source): void {
  for (const member of Object.keys(feature)) {
    if (FEATURE_MEMBERS.includes(member)) continue;
    reading.warnOnce(
      'skipped',
      `The member ${quote(member)} of features is not GeoJSON's and was left out.`,
      place,
    );
  }
  const isRounded = (value: unknown): boolean => typeof value === 'number' && Math.abs(value) >= 2 ** 53;
  if (isRounded(feature.id) || Object.values(properties).some(isRounded)) {
    reading.warnOnce('suspect', 'Numbers of more than 15 digits may have been rounded.', place);
  }
}

function readFeature(feature: JsonObject, outer: Source): void {
  const source = withCrsOf(feature.geometry, outer);
  const figures = parseGeometry(feature.geometry, source);
  const id = readId(feature.id, source);
  const properties = readProperties(feature, source);
  if (restoreFeature({ id, properties, figures }, source)) return;
  warnOfLosses(feature, properties, source);
  const style = takeSimplestyle(properties, simplestyleKeys(figures[0]?.kind === 'point'));
  addFeature(figures, { id, properties, style }, source);
}

function readList(items: unknown[], name: string, source: Source): void {
  const isOutermost = source.place === WHOLE_INPUT;
  const path = isOutermost ? name : `${source.place}${name && '.'}${name}`;
  items.forEach((item, index) => {
    readObject(item, { ...source, place: `${path}[${index}]` });
    if (!isOutermost) return;
    source.reading.reportProgress(PARSING_SHARE + ((1 - PARSING_SHARE) * (index + 1)) / items.length);
  });
}

function readObject(object: unknown, outer: Source): void {
  const { reading, place } = outer;
  if (object === null && place !== WHOLE_INPUT) {
    return reading.warn('skipped', 'A null in the list of features was left out.', place);
  }
  if (!isJsonObject(object)) {
    throw new FormatError('malformed', `There is ${quote(object)} where a GeoJSON object belongs.`, place);
  }
  const source = withCrsOf(object, outer);
  const type = typeOf(object);
  if (type === 'topology') throw unknownFormatError('This is TopoJSON.');
  if ('spatialReference' in object && !type) throw unknownFormatError('This is Esri JSON.');
  if (type === 'featurecollection' || (!type && 'features' in object)) {
    if (Array.isArray(object.features)) return readList(object.features, 'features', source);
    throw new FormatError('malformed', 'A FeatureCollection has no list of features.', place);
  }
  if (type === 'feature' || 'geometry' in object) return readFeature(object, source);
  if (type) return addFeature(parseGeometry(object, source), {}, source);
  if (place === WHOLE_INPUT) throw unknownFormatError('This JSON has no GeoJSON "type".');
  throw new FormatError('malformed', `${quote(object)} has no GeoJSON "type".`, place);
}

export function readGeoJson(text: string, reading: Reading): void {
  const values = parseJsonValues(text);
  reading.reportProgress(PARSING_SHARE);
  const root = values.length === 1 ? values[0] : values;
  const source = { reading, place: WHOLE_INPUT };
  if (Array.isArray(root)) readList(root, '', source);
  else readObject(root, source);
}
