// Real borders for tests: Natural Earth's, from world-atlas, and the US Census Bureau's, from us-atlas.
import { createRequire } from 'node:module';
import { feature } from 'topojson-client';

const require = createRequire(import.meta.url);

const toRing = (coordinates) => coordinates.slice(0, -1).map(([lng, lat]) => ({ lat, lng }));

function polygonsOf(file, name) {
  const topology = require(file);
  return feature(topology, topology.objects[name]).features.map(({ id, geometry }) => {
    const parts = geometry.type === 'Polygon' ? [geometry.coordinates] : geometry.coordinates;
    return { kind: 'polygon', id, parts: parts.map((rings) => rings.map(toRing)) };
  });
}

export const counties = () => polygonsOf('us-atlas/counties-10m.json', 'counties');

/** The coast of Africa and Eurasia, about 80,000 vertices. */
export const longestCoast = () =>
  polygonsOf('world-atlas/land-10m.json', 'land')
    .flatMap(({ parts }) => parts.map(([outer]) => outer))
    .reduce((a, b) => (b.length > a.length ? b : a));
