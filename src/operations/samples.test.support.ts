import { createRequire } from 'node:module';
import type { FeatureCollection, MultiPolygon, Polygon } from 'geojson';
import { feature, merge } from 'topojson-client';
import { expect } from 'vitest';
import type { Position } from '../geometry/position.js';
import { findSelfCrossings } from '../geometry/self-crossings.js';
import { checkShape } from '../shapes/check.js';
import { shapeArea } from '../shapes/measures.js';
import { pathsOf } from '../shapes/paths.js';
import type { PolygonShape, Shape } from '../shapes/types.js';

const require = createRequire(import.meta.url);

/** From `[lng, lat]` or `[lng, lat, altitude]`. */
export const path = (...points: number[][]): Position[] =>
  points.map(([lng, lat, altitude]) => (altitude === undefined ? { lat, lng } : { lat, lng, altitude }));

export const polygon = (...rings: Position[][]): PolygonShape => ({ kind: 'polygon', parts: [rings] });

export const geodesic = (shape: PolygonShape): PolygonShape => ({ ...shape, geodesic: true });

export const boxRing = (west: number, south: number, east: number, north: number): Position[] =>
  path([west, south], [east, south], [east, north], [west, north]);

export const box = (west: number, south: number, east: number, north: number): PolygonShape =>
  polygon(boxRing(west, south, east, north));

export const totalArea = (shapes: Shape[]): number =>
  shapes.reduce((sum, shape) => sum + shapeArea(shape), 0);

export const verticesOf = (shape: Shape): Position[] => pathsOf(shape).flatMap(({ vertices }) => vertices);

/** The number of vertices in each ring of each part. */
export const ringSizes = (shape: Shape): number[][] =>
  (shape as PolygonShape).parts.map((rings) => rings.map((ring) => ring.length));

export function expectValid(shapes: Shape[]): void {
  for (const shape of shapes) {
    expect(checkShape(shape)).toEqual(shape);
    for (const { vertices, closed, geodesic } of pathsOf(shape)) {
      expect(vertices.length).toBeGreaterThanOrEqual(closed ? 3 : 2);
      expect(findSelfCrossings(vertices, { closed, geodesic })).toEqual([]);
    }
  }
}

function fromGeoJson(geometry: Polygon | MultiPolygon): PolygonShape {
  const parts = geometry.type === 'Polygon' ? [geometry.coordinates] : geometry.coordinates;
  const toRing = (ring: number[][]): Position[] => ring.slice(1).map(([lng, lat]) => ({ lat, lng }));
  return { kind: 'polygon', parts: parts.map((rings) => rings.map(toRing)) };
}

export function country(name: string): PolygonShape {
  const world = require('world-atlas/countries-50m.json');
  const { geometries } = world.objects.countries;
  const geometry = geometries.find((each: { properties: { name: string } }) => each.properties.name === name);
  const { features } = feature(world, {
    type: 'GeometryCollection',
    geometries: [geometry],
  }) as FeatureCollection<Polygon | MultiPolygon>;
  return fromGeoJson(features[0].geometry);
}

/** A state's counties, and the outline that TopoJSON gets from their shared arcs without any geometry. */
export function state(fipsCode: string): { counties: PolygonShape[]; outline: PolygonShape } {
  const atlas = require('us-atlas/counties-10m.json');
  const geometries = atlas.objects.counties.geometries.filter(({ id }: { id: string }) =>
    id.startsWith(fipsCode),
  );
  const { features } = feature(atlas, { type: 'GeometryCollection', geometries }) as FeatureCollection<
    Polygon | MultiPolygon
  >;
  return {
    counties: features.map(({ geometry }) => fromGeoJson(geometry)),
    outline: fromGeoJson(merge(atlas, geometries)),
  };
}
