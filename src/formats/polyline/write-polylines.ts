import { encodePath } from '../../geometry/polyline-codec.js';
import { unwritable, type Feature } from '../output/feature.js';
import type { WriteOptions } from '../types.js';

export function writePolylines(features: Feature[], { precision }: WriteOptions): string {
  const lines = features.flatMap((feature) =>
    feature.shapes.map((shape) => {
      if (shape.kind !== 'polyline') {
        throw unwritable(feature, shape, `An encoded polyline holds only a line, not this ${shape.kind}.`);
      }
      if (shape.path.length === 0) throw unwritable(feature, shape, 'The line has no vertices to encode.');
      return encodePath(shape.path, { precision });
    }),
  );
  return lines.join('\n');
}
