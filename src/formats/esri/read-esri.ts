import type { Position } from '../../geometry/position.js';
import { toLine, toPoint } from '../figures.js';
import { FormatError, quote, WHOLE_INPUT } from '../format-error.js';
import { toProperties } from '../geojson/feature-details.js';
import { asList, parsePath } from '../geojson/parse-geometry.js';
import { addFigures, repairFigures } from '../input/add-feature.js';
import type { CoordinateSystem } from '../input/crs.js';
import { ungroupedPolygon, withHolesFound } from '../input/loose-rings.js';
import { reportAfterParsing } from '../input/parse-json.js';
import type { Reading } from '../input/reading.js';
import type { Source } from '../input/to-degrees.js';
import { isJsonObject, toText, type JsonObject } from '../json-value.js';
import { systemOfCode, systemOfWkt } from '../projection/find-system.js';
import type { Figure } from '../types.js';
import { findEsriParts, type EsriPart } from './find-esri.js';

async function systemOf(
  reference: unknown,
  reading: Reading,
  place: string,
): Promise<CoordinateSystem | undefined> {
  if (!isJsonObject(reference)) return undefined;
  const code = reference.latestWkid ?? reference.wkid;
  if (typeof code === 'number') return systemOfCode(code, reading, place);
  return typeof reference.wkt === 'string' ? systemOfWkt(reference.wkt, reading, place) : undefined;
}

function parseGeometry(geometry: unknown, owner: JsonObject, source: Source): Figure[] {
  const { reading, place } = source;
  if (!isJsonObject(geometry)) return [];
  const { hasM, hasZ } = { ...owner, ...geometry };
  if (hasM) reading.warnOnce('skipped', 'Measures (M values) were left out.', place);
  const withoutMeasure = (at: unknown): unknown =>
    hasM && Array.isArray(at) ? at.slice(0, hasZ ? 3 : 2) : at;
  const toPath = (list: unknown): Position[] =>
    parsePath(asList(list, 'positions', place).map(withoutMeasure), source);
  const { x, y, z, points, paths, rings, xmin, ymin, xmax, ymax } = geometry;

  if (rings) return [ungroupedPolygon(asList(rings, 'rings', place).map(toPath))];
  if (paths) return asList(paths, 'paths', place).map(toPath).map(toLine);
  if (points) return toPath(points).map(toPoint);
  if (x !== undefined) return x === null || x === 'NaN' ? [] : parsePath([[x, y, z]], source).map(toPoint);
  if (xmin !== undefined) {
    const corners = [
      [xmin, ymin],
      [xmax, ymin],
      [xmax, ymax],
      [xmin, ymax],
      [xmin, ymin],
    ];
    return [ungroupedPolygon([toPath(corners)])];
  }
  if (Object.keys(geometry).length === 0) return [];
  const reason = `The Esri geometry ${quote(geometry)} is not one of points, straight lines or polygons.`;
  throw new FormatError('unsupported', reason, place);
}

type Systems = Map<string, CoordinateSystem | undefined>;

/** `root` is a feature set, a feature, a geometry, or an array of features or geometries. */
async function readPart(
  { value: root, path, reference: outer }: EsriPart,
  systems: Systems,
  reading: Reading,
): Promise<void> {
  const set = isJsonObject(root) ? root : {};
  if (set.transform) {
    const reason = 'The Esri JSON is quantized. Ask the server for it again without quantizationParameters.';
    throw new FormatError('unsupported', reason);
  }
  if (set.exceededTransferLimit)
    reading.warn('suspect', 'The server had more features than it put in this file.');
  const list = set.features ?? root;
  const items: unknown[] = Array.isArray(list) ? list : [list];
  reading.checkAhead('records', items.length);
  const listPath = [path, set.features && 'features'].filter(Boolean).join('.');

  for (const [index, item] of items.entries()) {
    const place = Array.isArray(list) ? `${listPath}[${index}]` : path || WHOLE_INPUT;
    const isFeature = isJsonObject(item) && ('geometry' in item || 'attributes' in item);
    const geometry = isFeature ? item.geometry : item;
    const reference = (isJsonObject(geometry) && geometry.spatialReference) || set.spatialReference || outer;
    const key = toText(reference);
    if (!systems.has(key)) systems.set(key, await systemOf(reference, reading, place));
    const source = { reading, place, system: systems.get(key) };
    reading.attempt(() => {
      const figures = repairFigures(parseGeometry(geometry, set, source), source).map(withHolesFound);
      addFigures(figures, { properties: toProperties(isFeature ? item.attributes : undefined) }, source);
    });
    reportAfterParsing(reading, index / items.length);
  }
}

/** `root` is parsed Esri JSON, or a server's answer that has it inside. */
export async function readEsriJson(root: unknown, reading: Reading): Promise<void> {
  const parts = findEsriParts(root);
  const systems: Systems = new Map();
  for (const part of parts.length > 0 ? parts : [{ value: root, path: '' }])
    await readPart(part, systems, reading);
}
