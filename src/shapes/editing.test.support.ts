// Random shapes for the property tests of editing.
import fc from 'fast-check';
import { computeOffset } from '../geometry/sphere.js';

export const SEEDED = { seed: 20261219, numRuns: 150 };

export const between = (min: number, max: number) =>
  fc.integer({ min: 0, max: 1e6 }).map((step) => min + ((max - min) * step) / 1e6);

/** Often on the antimeridian. */
export const place = fc.record({
  lat: between(-75, 75),
  lng: fc.oneof(between(-180, 179.9), fc.constant(179.999)),
});

/** A polygon that is star-shaped about `center`, so that it does not cross itself. `size` is in metres. */
export const star = fc
  .record({
    center: place,
    size: fc.constantFrom(50, 500, 200_000),
    reaches: fc.array(between(0.3, 1), { minLength: 5, maxLength: 60, size: 'max' }),
    geodesic: fc.boolean(),
  })
  .map(({ center, size, reaches, geodesic }) => {
    const ring = reaches.map((reach, index) =>
      computeOffset(center, size * reach, (360 * index) / reaches.length),
    );
    return { center, size, ring, shape: { kind: 'polygon', parts: [[ring]], geodesic } };
  });

/** A star, and a point near it. */
export const starAndPoint = fc
  .tuple(star, between(0, 1.3), between(0, 360))
  .map(([figure, reach, heading]) => ({
    ...figure,
    point: computeOffset(figure.center, figure.size * reach, heading),
  }));
