// The rings to edit, unclosed, as `[lng, lat]` pairs.
import { createRequire } from 'node:module';
import { feature } from 'topojson-client';

const require = createRequire(import.meta.url);

/** Some editors take no more decimals than nine, and no longitude past 180°. */
const DECIMALS = 9;
const EASTMOST = 170;
/** Rings that reach further south surround the pole. */
const SOUTHMOST = -60;

/** Each feature's parts, each part's rings. */
function polygonsOf(file, name) {
  const topology = require(file);
  return feature(topology, topology.objects[name]).features.map(({ geometry: { type, coordinates } }) => {
    const parts = type === 'Polygon' ? [coordinates] : coordinates;
    return parts.map((rings) => rings.map((ring) => ring.slice(0, -1)));
  });
}

/** Slides a ring that crosses the antimeridian westwards, whole, until it is clear of it. */
function usableByAll(ring) {
  let previous = ring[0][0];
  const unwrapped = ring.map(([lng]) => (previous = lng + 360 * Math.round((previous - lng) / 360)));
  const { length } = ring;
  const isClear = unwrapped.every((lng) => Math.abs(lng) < 180);
  const shift = isClear ? 0 : EASTMOST - unwrapped.reduce((a, b) => Math.max(a, b));
  const round = (degrees) => Number(degrees.toFixed(DECIMALS));
  return Array.from({ length }, (_, index) => [round(unwrapped[index] + shift), round(ring[index][1])]);
}

let coasts;

/** The coast in Natural Earth's 1:10m land whose number of vertices is nearest to `size`. */
export function coastOfAbout(size) {
  coasts ??= polygonsOf('world-atlas/land-10m.json', 'land')
    .flatMap((parts) => parts.map(([outer]) => outer))
    .filter((ring) => ring.every(([, lat]) => lat > SOUTHMOST));
  const miss = (ring) => Math.abs(ring.length - size);
  return usableByAll(coasts.reduce((best, ring) => (miss(ring) < miss(best) ? ring : best)));
}

export const allCounties = () => polygonsOf('us-atlas/counties-10m.json', 'counties');

/** The same lobed outline at any size, about 4,000 km across. */
export function syntheticRing(size) {
  return Array.from({ length: size }, (_, index) => {
    const angle = (2 * Math.PI * index) / size;
    const radius = 18 + 2 * Math.sin(7 * angle) + 0.3 * Math.sin(31 * angle);
    return [radius * Math.cos(angle), radius * Math.sin(angle)];
  });
}
