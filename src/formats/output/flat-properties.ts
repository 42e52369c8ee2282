import type { Shape } from '../../shapes/types.js';
import { toText } from '../json-value.js';
import { ID_COLUMN, TYPE_COLUMN } from '../shape-columns.js';

/** A shape's id, type and properties as named texts. Those with no value are left out. */
export function flatProperties(shape: Shape): Map<string, string> {
  const texts = new Map<string, string>();
  for (const [name, value] of Object.entries(shape.properties ?? {})) {
    if (value !== undefined && value !== null) texts.set(name, toText(value));
  }
  if (shape.id !== undefined) texts.set(ID_COLUMN, String(shape.id));
  if (shape.type) texts.set(TYPE_COLUMN, shape.type);
  return texts;
}

/** Removes a text from the map and returns it. Use it for a property that the format has its own element for. */
export function takeText(texts: Map<string, string>, name: string): string | undefined {
  const text = texts.get(name);
  texts.delete(name);
  return text;
}
