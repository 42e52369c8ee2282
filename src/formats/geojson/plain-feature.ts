import { sameData } from '../../base/data.js';
import type { Shape } from '../../shapes/types.js';
import { isJsonObject, type JsonObject } from '../json-value.js';
import { toId, toProperties } from './feature-details.js';
import { isGeneratedId, type GeoJsonOrigin } from './origin.js';
import { toPlainSimplestyle } from './simplestyle.js';

function plainId({ id }: Shape, origin: GeoJsonOrigin): unknown {
  if (origin.id !== undefined && id === toId(origin.id)) return origin.id;
  if (id !== undefined && !isGeneratedId(id)) return id;
  return origin.id === null ? null : undefined;
}

function plainProperties({ kind, style, properties: own }: Shape, origin: GeoJsonOrigin): unknown {
  const properties = { ...own, ...toPlainSimplestyle(style, kind === 'point', origin.simplestyle), ...own };
  const hasSpelling = origin.lacksProperties || origin.properties !== undefined;
  if (hasSpelling && sameData(properties, toProperties(origin.properties))) return origin.properties;
  return own || Object.keys(properties).length > 0 ? properties : null;
}

/** A feature's id and properties without the save record, in the form in which they were read. */
export function plainDetails(shape: Shape, origin: GeoJsonOrigin): JsonObject {
  return { id: plainId(shape, origin), properties: plainProperties(shape, origin) };
}

/** The original geometry, if it was repaired during reading. */
export function geometryBeforeRepair({ geometry }: GeoJsonOrigin): JsonObject | undefined {
  if (typeof geometry !== 'string') return undefined;
  try {
    const value: unknown = JSON.parse(geometry);
    return isJsonObject(value) ? value : undefined;
  } catch {
    // The stored text is damaged. The geometry is written from the shape's vertices instead.
    return undefined;
  }
}
