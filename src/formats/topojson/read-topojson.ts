import { feature } from 'topojson-client';
import { asRecordFault, FormatError, messageOf, quote } from '../format-error.js';
import { asList } from '../geojson/parse-geometry.js';
import { readConvertedFeature, withCrsOf } from '../geojson/read-feature.js';
import { reportAfterParsing } from '../input/parse-json.js';
import type { Reading } from '../input/reading.js';
import { isJsonObject, toText, type JsonObject } from '../json-value.js';

type Converter = (topology: unknown, geometry: unknown) => unknown;

/**
 * For each type: how deeply its paths are nested in `arcs`, and the length to which topojson-client pads a short
 * path.
 */
const ARC_TYPES = new Map([
  ['LineString', { depth: 0, minVertices: 2 }],
  ['MultiLineString', { depth: 1, minVertices: 2 }],
  ['Polygon', { depth: 1, minVertices: 4 }],
  ['MultiPolygon', { depth: 2, minVertices: 4 }],
]);

/**
 * Counts the vertices that a geometry will have. An arc may be used many times, so a small file can give a huge
 * result. Throws for a value that is not an array, because topojson-client would trust any `length` in it.
 */
function countVertices(geometry: unknown, arcs: unknown[], place: string): number {
  if (!isJsonObject(geometry)) return 0;
  const sum = (list: unknown, count: (item: unknown) => number): number =>
    asList(list, 'members', place).reduce((total: number, item) => total + count(item), 0);
  if (geometry.type === 'GeometryCollection')
    return sum(geometry.geometries, (member) => countVertices(member, arcs, place));
  const countPoint = (position: unknown): number => (asList(position, 'numbers', place).length > 0 ? 1 : 0);
  if (geometry.type === 'Point') return countPoint(geometry.coordinates);
  if (geometry.type === 'MultiPoint') return sum(geometry.coordinates, countPoint);
  const layout = ARC_TYPES.get(toText(geometry.type));
  if (!layout) return 0;
  const countInArc = (given: unknown): number => {
    const index = typeof given === 'object' ? NaN : Number(given);
    const arc = arcs[index < 0 ? ~index : index];
    // Each arc starts on the last vertex of the previous arc, so that vertex is counted only once.
    if (Array.isArray(arc)) return Math.max(arc.length - 1, 0);
    throw new FormatError('malformed', `The TopoJSON's arc ${quote(given)} is missing or broken.`, place);
  };
  const countIn = (list: unknown, depth: number): number =>
    depth > 0
      ? sum(list, (item) => countIn(item, depth - 1))
      : Math.max(sum(list, countInArc) + 1, layout.minVertices);
  return countIn(geometry.arcs, layout.depth);
}

/**
 * Undefined for a broken arc. Each use of an arc copies its positions, so numbers after the fourth are removed
 * first.
 */
function checkArc(arc: unknown): unknown[][] | undefined {
  if (!Array.isArray(arc) || !arc.every(Array.isArray)) return undefined;
  return arc.map((position) => (position.length > 4 ? position.slice(0, 4) : position));
}

function toFeature(topology: JsonObject, geometry: unknown, place: string): JsonObject {
  try {
    // Within a collection, a member that is itself a collection comes out as one feature.
    const collection = (feature as Converter)(topology, {
      type: 'GeometryCollection',
      geometries: [geometry],
    });
    return (collection as { features: JsonObject[] }).features[0];
  } catch (error) {
    const reason = `A geometry of the TopoJSON, or an arc that it uses, is missing or broken: ${messageOf(error)}.`;
    throw new FormatError('malformed', reason, place, { cause: error });
  }
}

/** Reads every object of a topology. Each member of an object that is a collection is a feature. */
export function readTopoJson(topology: unknown, reading: Reading): void {
  if (!isJsonObject(topology) || !isJsonObject(topology.objects)) {
    throw new FormatError('malformed', 'The TopoJSON has no objects.');
  }
  const { system } = withCrsOf(topology, { reading, place: 'crs' });
  const arcs = Array.isArray(topology.arcs) ? topology.arcs.map(checkArc) : [];
  const names = Object.keys(topology.objects);
  if (names.length > 1) {
    reading.warn(
      'assumed',
      `The TopoJSON has several objects, and all were read: ${quote(names.join(', '))}.`,
    );
  }
  const members = Object.entries(topology.objects).flatMap(([name, object]) =>
    isJsonObject(object) && Array.isArray(object.geometries)
      ? object.geometries.map((geometry, index) => ({
          geometry,
          place: `objects.${name}.geometries[${index}]`,
        }))
      : { geometry: object, place: `objects.${name}` },
  );
  // Count all vertices first, so that a file over the limit is refused before any shape is made.
  let vertices = 0;
  const validMembers = members.filter(({ geometry, place }) => {
    try {
      vertices += countVertices(geometry, arcs, place);
      return true;
    } catch (error) {
      reading.skip(asRecordFault(error));
      return false;
    }
  });
  reading.checkAhead('vertices', vertices);
  validMembers.forEach(({ geometry, place }, index) => {
    reading.attempt(() =>
      readConvertedFeature(toFeature({ transform: topology.transform, arcs }, geometry, place), {
        reading,
        place,
        system,
      }),
    );
    reportAfterParsing(reading, index / validMembers.length);
  });
}
