import { checkShape, type LooseShape } from '../../shapes/check.js';
import type { Shape } from '../../shapes/types.js';
import { FormatError, messageOf, quote } from '../format-error.js';
import { toJson } from '../json-value.js';

/** One shape, or the shapes of a group, that a file holds as one record. */
export interface Feature {
  shapes: Shape[];
  /** The index of its first shape in the list that is being written. */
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

function checkWritable(input: LooseShape, index: number, previous: Shape | undefined): Shape {
  try {
    const shape = checkShape(input);
    // Cycles and BigInts are found here, where the shape can be named. A group shares one set of properties.
    const properties = shape.properties === previous?.properties ? undefined : shape.properties;
    JSON.stringify({ ...shape, properties, parts: undefined, path: undefined });
    return shape;
  } catch (error) {
    throw new FormatError('unwritable-shape', messageOf(error), placeOfShape(input as Shape, index), {
      cause: error,
    });
  }
}

/** A feature has only one set of properties, so a group member with different properties is written separately. */
function belongTogether(a: Shape, b: Shape): boolean {
  if (a.group === undefined || a.group !== b.group) return false;
  return a.properties === b.properties || toJson(a.properties) === toJson(b.properties);
}

/** Checks the shapes, and joins consecutive shapes of the same group into one feature. */
export function toFeatures(inputs: readonly LooseShape[]): Feature[] {
  if (!Array.isArray(inputs)) throw new FormatError('invalid-argument', 'The shapes are not an array.');
  const features: Feature[] = [];
  let previous: Shape | undefined;
  for (const [index, input] of inputs.entries()) {
    const shape = checkWritable(input, index, previous);
    if (previous && belongTogether(previous, shape)) features[features.length - 1].shapes.push(shape);
    else features.push({ shapes: [shape], index });
    previous = shape;
  }
  return features;
}
