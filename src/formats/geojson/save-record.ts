import { KINDS } from '../../shapes/kinds/kinds.js';
import { isJsonObject, type JsonObject } from '../json-value.js';

/** The one key in a feature's `properties` that this library reserves. */
export const SAVE_KEY = 'gmaps-shape-editor';
export const SAVE_VERSION = 1;

/** What the geometry and properties of a feature leave unsaid about one shape. */
export interface SavedMember {
  /** The shape's fields, but for those that the feature gives exactly. */
  shape: JsonObject;
  /** How many of the feature's points, lines and (multi)polygons draw this shape. The default is 1. */
  pieces?: number;
  /** The rings, counted through all parts, that were turned round to follow the right-hand rule. */
  reversed?: number[];
}

export interface SaveRecord {
  version: number;
  /** Of the geometry as written, to tell when another tool has changed it. */
  checksum: string;
  shapes: SavedMember[];
  /** Properties of the shape's own that are named like simplestyle's, and are not its style. */
  unstyled?: string[];
  /** A property of the shape's own that is named like the reserved key. */
  displaced?: unknown;
}

const isCount = (value: unknown): boolean => Number.isInteger(value) && (value as number) >= 0;
const isAbsentOrListOf = (list: unknown, test: (item: unknown) => boolean): boolean =>
  list === undefined || (Array.isArray(list) && list.every(test));

function isSavedMember(value: unknown): boolean {
  if (!isJsonObject(value) || !isJsonObject(value.shape)) return false;
  const { kind, style = {}, properties = {}, type = '' } = value.shape;
  return (
    typeof kind === 'string' &&
    Object.hasOwn(KINDS, kind) &&
    isJsonObject(style) &&
    isJsonObject(properties) &&
    typeof type === 'string' &&
    isCount(value.pieces ?? 1) &&
    isAbsentOrListOf(value.reversed, isCount)
  );
}

export function isSaveRecord(value: unknown): value is SaveRecord {
  return (
    isJsonObject(value) &&
    value.version === SAVE_VERSION &&
    typeof value.checksum === 'string' &&
    Array.isArray(value.shapes) &&
    value.shapes.length > 0 &&
    value.shapes.every(isSavedMember) &&
    isAbsentOrListOf(value.unstyled, (key) => typeof key === 'string')
  );
}
