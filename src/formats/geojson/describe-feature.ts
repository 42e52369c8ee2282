import { isJsonObject, toJson, without, type JsonObject } from '../json-value.js';
import type { Figure } from '../types.js';
import { exactChecksumOf, isGeneratedId, type GeoJsonOrigin } from './origin.js';
import { simplestyleKeys, toStyleValue } from './simplestyle.js';
import { hasReversedRing, wouldBeWrittenUnchanged } from './spelling.js';
import { simplestTypeOf } from './to-geometry.js';

const FEATURE_MEMBERS = ['type', 'id', 'geometry', 'properties'];
const GEOMETRY_MEMBERS = ['type', 'coordinates', 'geometries'];

/** The members that GeoJSON does not define. After a conversion, `crs` and `bbox` are wrong and are left out. */
export function foreignMembers(
  object: JsonObject,
  known: string[],
  isConverted: boolean,
): JsonObject | undefined {
  if (Object.keys(object).every((key) => known.includes(key))) return undefined;
  const members = without(object, isConverted ? [...known, 'crs', 'bbox'] : known);
  // A number such as 1e999 is parsed as Infinity, which is not plain JSON.
  return Object.keys(members).length > 0 ? JSON.parse(toJson(members)) : undefined;
}

export const foreignFeatureMembers = (feature: JsonObject, isConverted: boolean): JsonObject | undefined =>
  foreignMembers(feature, FEATURE_MEMBERS, isConverted);

function describeDetails({ id, properties }: JsonObject, isPoint: boolean, origin: GeoJsonOrigin): void {
  if (isGeneratedId(id) || !['undefined', 'string', 'number'].includes(typeof id)) origin.id = id;
  if (properties === undefined) origin.lacksProperties = true;
  else if (isJsonObject(properties) && Object.keys(properties).length > 0) {
    for (const key of simplestyleKeys(isPoint)) {
      const value = toStyleValue(key, properties[key]);
      if (value !== undefined && value !== properties[key])
        (origin.simplestyle ??= {})[key] = properties[key];
    }
  } else if (properties !== null) origin.properties = properties;
}

/** Records in `origin` everything about the geometry that the writer would otherwise change. */
function describeGeometry(
  geometry: JsonObject,
  figures: Figure[],
  isConverted: boolean,
  origin: GeoJsonOrigin,
): void {
  if (figures.some(hasReversedRing)) origin.keepsWinding = true;
  const members = foreignMembers(geometry, GEOMETRY_MEMBERS, isConverted);
  if (members) origin.geometryMembers = members;
  const type = String(geometry.type);
  if (type !== simplestTypeOf(figures) && /^Multi|^GeometryCollection$/.test(type))
    origin.geometryType = type;
  if (!isConverted && !wouldBeWrittenUnchanged(geometry, figures)) origin.geometry = toJson(geometry);
}

/** The data that is needed to write a feature exactly as it was read. Undefined when none is needed. */
export function describeFeature(
  feature: JsonObject,
  figures: Figure[],
  isConverted: boolean,
): GeoJsonOrigin | undefined {
  const origin: GeoJsonOrigin = {};
  const members = foreignFeatureMembers(feature, isConverted);
  if (members) origin.members = members;
  describeDetails(feature, figures[0].kind === 'point', origin);
  if (isJsonObject(feature.geometry)) describeGeometry(feature.geometry, figures, isConverted, origin);
  if (origin.geometry || origin.members?.bbox || origin.geometryMembers?.bbox) {
    origin.checksum = exactChecksumOf(figures);
  }
  return Object.keys(origin).length > 0 ? origin : undefined;
}
