import { checkPath } from '../check-values.js';
import type { PolylineShape } from '../types.js';
import type { KindDefinition, Mapping } from './kind.js';

const mapVertices = (shape: PolylineShape, mapping: Mapping): PolylineShape => ({
  ...shape,
  path: shape.path.map(mapping),
});

export const polylineKind: KindDefinition<PolylineShape> = {
  dimension: 1,
  overlay: 'polyline',
  keepsAspect: false,
  geometryKeys: ['path', 'geodesic'],
  blank: () => ({ kind: 'polyline', path: [] }),
  check: ({ path }, name) => ({ path: checkPath(path, `${name}.path`) }),
  outline: ({ path }) => [[path]],
  isGeodesic: ({ geodesic }) => geodesic === true,
  carry: mapVertices,
  stretch: mapVertices,
};
