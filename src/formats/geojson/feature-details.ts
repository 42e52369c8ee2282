import type { ShapeId } from '../../shapes/types.js';
import { isJsonObject, type JsonObject } from '../json-value.js';

/** A shape's id for whatever a feature has as its `id`. */
export function toId(id: unknown): ShapeId | undefined {
  if (id === undefined || id === null) return undefined;
  return typeof id === 'string' || (typeof id === 'number' && Number.isFinite(id)) ? id : JSON.stringify(id);
}

/** A shape's properties, in a new object, for whatever a feature has as its `properties`. */
export function toProperties(properties: unknown): JsonObject {
  if (isJsonObject(properties)) return { ...properties };
  // PHP writes an empty object as [].
  const isEmpty = properties === undefined || properties === null || JSON.stringify(properties) === '[]';
  return isEmpty ? {} : { value: properties };
}
