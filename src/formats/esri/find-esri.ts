import { isJsonObject, toText, type JsonObject } from '../json-value.js';

/** A feature set or a list of features, with its place in the JSON. */
export interface EsriPart {
  value: unknown;
  path: string;
  /** The `spatialReference` of the nearest enclosing object. */
  reference?: unknown;
}

/** An application's own records may have `attributes` and `paths` too, but then hold `{ lat, lng }`. */
function isFeature(value: unknown): boolean {
  if (!isJsonObject(value) || !('attributes' in value) || !isJsonObject(value.geometry)) return false;
  const { x, points, paths, rings } = value.geometry;
  let first = x ?? points ?? paths ?? rings;
  while (Array.isArray(first)) first = first[0];
  return first !== undefined && !isJsonObject(first);
}

const isFeatureSet = ({ features, geometryType }: JsonObject): boolean =>
  Array.isArray(features) && (toText(geometryType).startsWith('esri') || features.some(isFeature));

/** Whether `findEsriParts` would find anything. All lat/lng JSON is searched, so this builds no places or lists. */
export function containsEsriJson(value: unknown): boolean {
  if (Array.isArray(value)) return value.some(containsEsriJson);
  if (!isJsonObject(value)) return false;
  return isFeatureSet(value) || isFeature(value) || Object.values(value).some(containsEsriJson);
}

/** Finds Esri JSON at any depth, as under the `results` or the `featureSet` of a server's answer. */
export function findEsriParts(value: unknown, path = '', reference?: unknown): EsriPart[] {
  if (Array.isArray(value)) {
    if (value.some(isFeature)) return [{ value, path, reference }];
    return value.flatMap((item, index) => findEsriParts(item, `${path}[${index}]`, reference));
  }
  if (!isJsonObject(value)) return [];
  if (isFeatureSet(value) || isFeature(value)) return [{ value, path, reference }];
  return Object.keys(value).flatMap((name) =>
    findEsriParts(value[name], path ? `${path}.${name}` : name, value.spatialReference ?? reference),
  );
}
