import { checkShape, type ShapeInput } from '../../shapes/check.js';
import type { Shape } from '../../shapes/types.js';
import { FormatError, messageOf, quote } from '../format-error.js';
import { toJson } from '../json-value.js';
import type { FileShape } from '../types.js';

/** One shape, or the shapes of a group, that a file holds as one record. */
export interface Feature {
  shapes: FileShape[];
  /** Where its first shape stands in the list that is being written. */
  index: number;
}

function placeOfShape(shape: Pick<Shape, 'id' | 'properties'> | undefined, index: number): string {
  const name = shape?.properties?.name;
  const hasId = typeof shape?.id === 'string' || typeof shape?.id === 'number';
  return `shapes[${index}]${hasId ? `, id ${quote(shape.id)}` : ''}${typeof name === 'string' ? `, ${quote(name)}` : ''}`;
}

/** The error for one of a feature's shapes that a format cannot hold. */
export function unwritable(feature: Feature, shape: Shape, reason: string): FormatError {
  const index = feature.index + feature.shapes.indexOf(shape);
  return new FormatError('unwritable-shape', reason, placeOfShape(shape, index));
}

/**
 * Checks the shapes and gathers them into features. Neighbours in a group stay together for as long as
 * they have the same properties, as a feature has only one set.
 */
export function toFeatures(inputs: readonly ShapeInput[]): Feature[] {
  const features: Feature[] = [];
  let previous: { group?: string; properties?: string } = {};
  for (const [index, input] of inputs.entries()) {
    let shape: FileShape;
    let properties: string;
    try {
      shape = checkShape(input);
      // Cycles and BigInts are found here, where the shape can be named.
      JSON.stringify({ ...shape, parts: undefined, path: undefined });
      properties = shape.group === undefined ? '' : toJson(shape.properties ?? null);
    } catch (error) {
      throw new FormatError('unwritable-shape', messageOf(error), placeOfShape(input, index), {
        cause: error,
      });
    }
    const joinsPrevious =
      shape.group !== undefined && shape.group === previous.group && properties === previous.properties;
    if (joinsPrevious) features[features.length - 1].shapes.push(shape);
    else features.push({ shapes: [shape], index });
    previous = { group: shape.group, properties };
  }
  return features;
}
