import { isJsonObject, isSameJson, toJson, without, type JsonObject } from '../json-value.js';
import type { Figure } from '../types.js';
import { drawShape } from './draw-shape.js';
import { exactChecksumOf, isMadeUpId, type GeoJsonOrigin } from './origin.js';
import { simplestyleKeys, toStyleValue } from './simplestyle.js';
import { toGeometry } from './to-geometry.js';

const FEATURE_MEMBERS = ['type', 'id', 'geometry', 'properties'];
const GEOMETRY_MEMBERS = ['type', 'coordinates', 'geometries'];

/** The members that GeoJSON gives no meaning. After a conversion, a `crs` and a `bbox` are no longer true. */
export function foreignMembers(
  object: JsonObject,
  known: string[],
  isConverted: boolean,
): JsonObject | undefined {
  const members = without(object, isConverted ? [...known, 'crs', 'bbox'] : known);
  // A number such as 1e999 is parsed as Infinity, which is not plain JSON.
  return Object.keys(members).length > 0 ? JSON.parse(toJson(members)) : undefined;
}

export const foreignFeatureMembers = (feature: JsonObject, isConverted: boolean): JsonObject | undefined =>
  foreignMembers(feature, FEATURE_MEMBERS, isConverted);

function describeDetails({ id, properties }: JsonObject, isPoint: boolean, origin: GeoJsonOrigin): void {
  if (isMadeUpId(id) || !['undefined', 'string', 'number'].includes(typeof id)) origin.id = id;
  if (properties === undefined) origin.lacksProperties = true;
  else if (isJsonObject(properties) && Object.keys(properties).length > 0) {
    for (const key of simplestyleKeys(isPoint)) {
      const value = toStyleValue(key, properties[key]);
      if (value !== undefined && value !== properties[key])
        (origin.simplestyle ??= {})[key] = properties[key];
    }
  } else if (properties !== null) origin.properties = properties;
}

/** Writes the figures again, and notes whatever comes out otherwise than it went in. */
function describeGeometry(
  geometry: JsonObject,
  figures: Figure[],
  isConverted: boolean,
  origin: GeoJsonOrigin,
): void {
  const drawings = figures.map((figure) => drawShape(figure, true));
  const drawn = drawings.flatMap((drawing) => drawing.figures);
  if (drawings.some(({ reversed }) => reversed.length > 0)) origin.keepsWinding = true;
  const members = foreignMembers(geometry, GEOMETRY_MEMBERS, isConverted);
  if (members) origin.geometryMembers = members;

  let written = toGeometry(drawn);
  if (written?.type !== geometry.type && /^Multi|^GeometryCollection$/.test(String(geometry.type))) {
    origin.geometryType = String(geometry.type);
    written = toGeometry(drawn, origin.geometryType);
  }
  // A type in the wrong case is not GeoJSON, and is mended for good.
  const isSame = isSameJson({ ...members, ...written, type: geometry.type }, geometry);
  if (!isSame && !isConverted) origin.geometry = toJson(geometry);
}

/** What it takes to write a feature again as it was. Undefined when its figures and details say it all. */
export function describeOrigin(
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
