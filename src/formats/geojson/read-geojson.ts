import { isFigure } from '../figures.js';
import { FormatError, quote, WHOLE_INPUT } from '../format-error.js';
import { unknownFormatError } from '../input/detect-format.js';
import { reportAfterParsing, parseIfJsonText } from '../input/parse-json.js';
import type { Reading } from '../input/reading.js';
import { isConverted, type Source } from '../input/to-degrees.js';
import { isJsonObject, type JsonObject } from '../json-value.js';
import { foreignMembers } from './describe-feature.js';
import { exactChecksumOf, type GeoJsonDocument } from './origin.js';
import { readFeature, withCrsOf } from './read-feature.js';

const typeOf = (object: JsonObject): string =>
  typeof object.type === 'string' ? object.type.toLowerCase() : '';

/** Reads collections, features and geometries. Content that is not a shape is collected in `kept`. */
class GeoJsonReader {
  readonly kept: GeoJsonDocument = {};
  #featureCount = 0;

  readList(items: unknown[], name: string, source: Source): void {
    const { reading } = source;
    const isOutermost = source.place === WHOLE_INPUT;
    const path = isOutermost ? name : `${source.place}${name && '.'}${name}`;
    reading.checkAhead('records', items.length, source.place);
    items.forEach((item, index) => {
      reading.attempt(() =>
        this.readObject(parseIfJsonText(item), { ...source, place: `${path}[${index}]` }),
      );
      if (!isOutermost) return;
      // The parsed feature is freed, so that the JSON and the shapes are never both whole in memory.
      items[index] = null;
      reportAfterParsing(reading, (index + 1) / items.length);
    });
  }

  readObject(object: unknown, outer: Source): void {
    const { reading, place } = outer;
    if (object === null && place !== WHOLE_INPUT) {
      return reading.warn('skipped', 'A null in the list of features was left out.', place);
    }
    if (!isJsonObject(object)) {
      throw new FormatError('malformed', `There is ${quote(object)} where a GeoJSON object belongs.`, place);
    }
    const source = withCrsOf(object, outer);
    const type = typeOf(object);
    if (type === 'topology') throw unknownFormatError('This is TopoJSON, not GeoJSON. readShapes reads it.');
    if ('spatialReference' in object && !type)
      throw unknownFormatError('This is Esri JSON, not GeoJSON. readShapes reads it.');
    if (type === 'featurecollection' || (!type && 'features' in object)) this.#readCollection(object, source);
    else if (type === 'feature' || 'geometry' in object) this.#readFeature(object, source);
    else if (type) this.#readFeature({ type: 'Feature', properties: null, geometry: object }, source);
    else if (place === WHOLE_INPUT) throw unknownFormatError('This JSON has no GeoJSON "type".');
    else throw new FormatError('malformed', `${quote(object)} has no GeoJSON "type".`, place);
  }

  #readCollection(collection: JsonObject, source: Source): void {
    const { reading, place } = source;
    if (!Array.isArray(collection.features)) {
      throw new FormatError('malformed', 'A FeatureCollection has no list of features.', place);
    }
    this.readList(collection.features, 'features', source);
    const members = foreignMembers(collection, ['type', 'features'], isConverted(source));
    if (!members) return;
    if (place !== WHOLE_INPUT) {
      const message = `The members ${quote(Object.keys(members).join(', '))} of an inner collection were left out.`;
      return reading.warnOnce('skipped', message, place);
    }
    this.kept.members = members;
    if (members.bbox) this.kept.checksum = exactChecksumOf(reading.shapes.filter(isFigure));
  }

  #readFeature(feature: JsonObject, source: Source): void {
    const shapesBefore = source.reading.shapes.length;
    readFeature(feature, source);
    const index = this.#featureCount++;
    if (source.reading.shapes.length > shapesBefore) return;
    // Drop `crs`, which would be wrong next to converted features. Add `type`, which every feature needs.
    const { crs, ...withoutCrs } = feature;
    (this.kept.emptyFeatures ??= []).push({ index, feature: { ...withoutCrs, type: 'Feature' } });
  }
}

/**
 * `root` is parsed JSON: a geometry, a feature, a collection, or an array of these. If it is part of other JSON,
 * `place` says where.
 */
export function readGeoJson(root: unknown, reading: Reading, place = WHOLE_INPUT): void {
  const reader = new GeoJsonReader();
  const source = { reading, place };
  if (Array.isArray(root)) reader.readList(root, '', source);
  else if (place === WHOLE_INPUT) reader.readObject(root, source);
  else reading.attempt(() => reader.readObject(root, source));
  if (Object.keys(reader.kept).length > 0) reading.keep('geojson', reader.kept);
}
