import { feature } from 'topojson-client';
import { FormatError, messageOf, quote } from '../format-error.js';
import { readConvertedFeature, withCrsOf } from '../geojson/read-feature.js';
import { checkLimit } from '../input/limits.js';
import { reportAfterParsing } from '../input/parse-json.js';
import type { Reading } from '../input/reading.js';
import { isJsonObject, type JsonObject } from '../json-value.js';

type Converter = (topology: unknown, geometry: unknown) => unknown;

/** An arc may be used any number of times, so a small file can stand for a huge one. */
function countVertices(value: unknown, arcs: unknown[]): number {
  if (isJsonObject(value)) return countVertices(value.arcs ?? value.geometries, arcs);
  if (Array.isArray(value)) return value.reduce((sum: number, item) => sum + countVertices(item, arcs), 0);
  const index = typeof value === 'number' || typeof value === 'string' ? Number(value) : NaN;
  const arc = arcs[index < 0 ? ~index : index];
  // Each arc but the first starts on the vertex where the one before it ended.
  return Array.isArray(arc) ? Math.max(arc.length - 1, 0) : 0;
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
  const arcs = Array.isArray(topology.arcs) ? topology.arcs : [];
  checkLimit('vertices', countVertices(Object.values(topology.objects), arcs));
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
  members.forEach(({ geometry, place }, index) => {
    reading.attempt(() =>
      readConvertedFeature(toFeature(topology, geometry, place), { reading, place, system }),
    );
    reportAfterParsing(reading, index / members.length);
  });
}
