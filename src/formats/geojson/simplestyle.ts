import { simplestyleKeys, STYLE_KEYS, type SimpleKey } from '../../shapes/plain/details.js';
import type { ShapeStyle } from '../../shapes/types.js';
import { parseColor } from '../color.js';
import { parseDecimal } from '../input/decimal.js';
import type { JsonObject } from '../json-value.js';

export { simplestyleKeys };

/** Returns undefined for a value that is not a valid style, such as `fill: 'gravel'`. */
export function toStyleValue(key: SimpleKey, value: unknown): string | number | undefined {
  if (STYLE_KEYS[key].endsWith('Color')) {
    if (typeof value !== 'string') return undefined;
    // The specification's own examples leave out the '#'.
    if (/^([\da-f]{3}){1,2}$/i.test(value)) return `#${value}`;
    return parseColor(value) ? value : undefined;
  }
  const number = typeof value === 'string' ? parseDecimal(value) : value;
  const most = key === 'stroke-width' ? Number.MAX_VALUE : 1;
  return typeof number === 'number' && number >= 0 && number <= most ? number : undefined;
}

/** The simplestyle of a plain feature. A value that has not changed keeps its original form from `spellings`. */
export function toPlainSimplestyle(
  style: ShapeStyle | undefined,
  isPoint: boolean,
  spellings: JsonObject | undefined,
): JsonObject {
  const properties: JsonObject = {};
  for (const key of simplestyleKeys(isPoint)) {
    const value = toStyleValue(key, style?.[STYLE_KEYS[key]]);
    if (value === undefined) continue;
    properties[key] = toStyleValue(key, spellings?.[key]) === value ? spellings?.[key] : value;
  }
  return properties;
}

/** The simplestyle of a saved feature. Colours are hexadecimal, as other tools expect. */
export function toSimplestyle(style: ShapeStyle | undefined, isPoint: boolean): JsonObject {
  const properties = toPlainSimplestyle(style, isPoint, undefined);
  for (const [key, value] of Object.entries(properties)) properties[key] = parseColor(value)?.hex ?? value;
  return properties;
}

/**
 * Removes the `keys` that have a valid style from `properties`, and returns their values under Google's option
 * names.
 */
export function takeSimplestyle(properties: JsonObject, keys: readonly SimpleKey[]): ShapeStyle {
  const style: Record<string, string | number> = {};
  for (const key of keys) {
    const value = toStyleValue(key, properties[key]);
    if (value === undefined) continue;
    style[STYLE_KEYS[key]] = value;
    delete properties[key];
  }
  return style;
}
