import { containsEsriJson } from './esri/find-esri.js';
import { parseJson } from './input/parse-json.js';
import type { Reading } from './input/reading.js';
import { isJsonObject, type JsonObject } from './json-value.js';

/** Each reader is loaded on first use. */
const READERS = {
  geojson: async () => (await import('./geojson/read-geojson.js')).readGeoJson,
  topojson: async () => (await import('./topojson/read-topojson.js')).readTopoJson,
  esri: async () => (await import('./esri/read-esri.js')).readEsriJson,
  latlng: async () => (await import('./latlng/read-latlng.js')).readLatLngs,
  areas: async () => (await import('./areas/read-areas.js')).readAreas,
};

type JsonFormat = keyof typeof READERS;

const GEOJSON_TYPE = /^(Feature|(Feature|Geometry)Collection|(Multi)?(Point|LineString|Polygon))$/i;
const ESRI_MEMBERS = ['spatialReference', 'geometryType', 'rings', 'curveRings', 'curvePaths'];
/** The format of a list is detected from this many items, because the first few may be invalid. */
const SAMPLE_ITEMS = 20;

const sampleObjects = (value: unknown): JsonObject[] =>
  (Array.isArray(value) ? value.slice(0, SAMPLE_ITEMS) : [value]).filter(isJsonObject);

function isEsri(object: JsonObject): boolean {
  if (typeof object.type === 'string' && GEOJSON_TYPE.test(object.type)) return false;
  if (ESRI_MEMBERS.some((member) => member in object)) return true;
  const hasEsriGeometry = 'attributes' in object && sampleObjects(object.geometry).some(({ type }) => !type);
  return hasEsriGeometry || sampleObjects(object.features).some(isEsri);
}

/** An application's own record may have a `type` such as "polygon" too, but then lacks GeoJSON's members. */
function isGeoJson(object: JsonObject): boolean {
  const { type, coordinates, geometry } = object;
  if (
    'features' in object ||
    'geometries' in object ||
    /^Feature/i.test(typeof type === 'string' ? type : '')
  ) {
    return true;
  }
  if ('geometry' in object) return typeof geometry === 'string' || sampleObjects(geometry).some(isGeoJson);
  return typeof type === 'string' && 'coordinates' in object && sampleObjects(coordinates).length === 0;
}

const isArea = (object: JsonObject): boolean =>
  'latitude' in object && 'width' in object && 'height' in object;

function formatOf(root: unknown): JsonFormat {
  const objects = sampleObjects(root);
  if (isJsonObject(root) && root.type === 'Topology') return 'topojson';
  if (objects.some(isEsri)) return 'esri';
  if (objects.some(isGeoJson) || (Array.isArray(root) && typeof root[0] === 'string')) return 'geojson';
  if (Array.isArray(root) && (root.length === 0 || objects.some(isArea))) return 'areas';
  return containsEsriJson(root) ? 'esri' : 'latlng';
}

/** Reads JSON in the given format. If that is 'json', the format is detected from the structure. */
export async function readJson(
  text: string,
  reading: Reading,
  asked: JsonFormat | 'json',
): Promise<JsonFormat> {
  const root = parseJson(text, reading);
  const format = asked === 'json' ? formatOf(root) : asked;
  const read = await READERS[format]();
  await read(root, reading);
  return format;
}
