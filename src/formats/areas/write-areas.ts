import { RADIANS } from '../../geometry/position.js';
import { isCurved } from '../../shapes/kinds/kinds.js';
import { unwritable, type Feature } from '../output/feature.js';

function writeFeature(feature: Feature): object[] {
  return feature.shapes.map((shape) => {
    if (shape.kind !== 'area') {
      throw unwritable(feature, shape, `An area list holds only areas, not this ${shape.kind}.`);
    }
    if (isCurved(shape))
      throw unwritable(feature, shape, 'An area list holds only rectangles, not an ellipse.');
    const { type, center, width, height, rotation, id, properties } = shape;
    const entry = {
      type,
      latitude: center.lat,
      longitude: center.lng,
      width,
      height,
      angle: rotation * RADIANS,
      id,
    };
    // The list's own keys come first in the text, and win over properties of the same names.
    return { ...entry, ...properties, ...entry };
  });
}

export function writeAreas(features: Feature[]): string {
  return JSON.stringify(features.flatMap(writeFeature));
}
