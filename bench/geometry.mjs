// The geometry core beside its peers. Each is handed its own input form, made before the clock starts.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import googleCodec from '@googlemaps/polyline-codec';
import mapboxPolyline from '@mapbox/polyline';
import { area as turfArea } from '@turf/area';
import { booleanPointInPolygon } from '@turf/boolean-point-in-polygon';
import { length as turfLength } from '@turf/length';
import { nearestPointOnLine } from '@turf/nearest-point-on-line';
import { simplify as turfSimplify } from '@turf/simplify';
import { transformRotate } from '@turf/transform-rotate';
import googlePolyline from 'google-polyline';
import * as sphericalGeometry from 'spherical-geometry-js';
import sweeplineIntersections from 'sweepline-intersections';
import { feature } from 'topojson-client';
import { formatNumber, importBuilt, measure, printTable, processorTime, seededRandom } from './harness.mjs';

const geometry = await importBuilt('geometry');
const require = createRequire(import.meta.url);

const TURF_RADIUS = 6371008.8;
const METRES_IN_DEGREE = 111319.49;
const random = seededRandom(20240611);

/** The coast of Africa and Eurasia, closed. */
function longestCoast() {
  const world = require('world-atlas/land-10m.json');
  const rings = feature(world, world.objects.land).features.flatMap((land) =>
    land.geometry.coordinates.flat(),
  );
  return rings.reduce((a, b) => (b.length > a.length ? b : a)).map(([lng, lat]) => ({ lat, lng }));
}

/** A made-up drive: a fix every 5 to 25 m, on a slowly wandering heading. */
function wanderingTrack(count) {
  const track = [{ lat: 47, lng: 8 }];
  for (let heading = 0; track.length < count; heading += 20 * (random() - 0.5)) {
    track.push(geometry.computeOffset(track.at(-1), 5 + 20 * random(), heading));
  }
  return track;
}

const ring = longestCoast();
const track = wanderingTrack(250_000);
const packedRing = geometry.PackedPath.from(ring);
const packedTrack = geometry.PackedPath.from(track);
const trackPairs = track.map(({ lat, lng }) => [lat, lng]);
const encodedTrack = geometry.encodePath(track);
const ringLatLngs = ring.map(({ lat, lng }) => new sphericalGeometry.LatLng(lat, lng));
// The coast's longitudes jump at the antimeridian, which the planar peers can only follow unwrapped.
const unwrappedRing = geometry.unwrapLongitudes(ring);
const turns = Math.round(Math.min(...unwrappedRing.map(({ lng }) => lng)) / 360);
const ringPairs = unwrappedRing.map(({ lat, lng }) => [lng - 360 * turns, lat]);
const polygon = { type: 'Polygon', coordinates: [ringPairs] };
const line = { type: 'LineString', coordinates: ringPairs };
// Edges are straight in Mercator, so that is where the peer must look for the same crossings.
const projectedPairs = ringPairs.map(([lng, lat]) => Object.values(geometry.toWebMercator({ lat, lng })));
const projectedPolygon = { type: 'Polygon', coordinates: [projectedPairs] };
const probes = Array.from({ length: 1000 }, () => ({ lat: -35 + 110 * random(), lng: -15 + 190 * random() }));
const pivot = { lat: 48, lng: 11 };

const assertClose = (ours, theirs, share) =>
  assert.ok(
    Math.abs(ours - theirs) <= share * Math.abs(theirs),
    `${ours} is not within ${share} of ${theirs}`,
  );

const decoders = {
  'google-polyline': () => googlePolyline.decode(encodedTrack),
  '@mapbox/polyline': () => mapboxPolyline.decode(encodedTrack),
  '@googlemaps/polyline-codec': () => googleCodec.decode(encodedTrack),
};

/** `ours` runs on the packed path and on the array of literals. `check` sees that both sides did the same work. */
const CASES = [
  {
    work: 'Encode',
    target: 4,
    inputs: { packed: packedTrack, literals: track },
    ours: (path) => geometry.encodePath(path),
    peers: {
      'google-polyline': () => googlePolyline.encode(trackPairs),
      '@mapbox/polyline': () => mapboxPolyline.encode(trackPairs),
      '@googlemaps/polyline-codec': () => googleCodec.encode(trackPairs),
    },
    check: assert.equal,
  },
  {
    work: 'Decode to packed',
    target: 3,
    inputs: { packed: encodedTrack },
    ours: (text) => geometry.decodePackedPath(text),
    peers: decoders,
    check: (ours, theirs) => assertClose(ours.get(ours.length - 1).lng, theirs.at(-1)[1], 1e-12),
  },
  {
    work: 'Decode to objects',
    target: 1,
    inputs: { literals: encodedTrack },
    ours: (text) => geometry.decodePath(text),
    peers: decoders,
    check: (ours, theirs) => assertClose(ours.at(-1).lng, theirs.at(-1)[1], 1e-12),
  },
  {
    work: 'Length',
    target: 3,
    ours: (path) => geometry.computeLength(path, TURF_RADIUS),
    peers: { Turf: () => turfLength(line, { units: 'meters' }) },
    check: (ours, theirs) => assertClose(ours, theirs, 1e-9),
  },
  {
    work: 'Area',
    target: 15,
    ours: (path) => geometry.computeArea(path),
    peers: { 'spherical-geometry-js': () => sphericalGeometry.computeArea(ringLatLngs) },
    check: (ours, theirs) => assertClose(ours, theirs, 1e-6),
  },
  {
    work: 'Area, beside an inexact formula',
    ours: (path) => geometry.computeArea(path, TURF_RADIUS),
    peers: { Turf: () => turfArea(polygon) },
    check: (ours, theirs) => assertClose(ours, theirs, 1e-4),
  },
  {
    work: '1,000 containment tests',
    target: 8,
    ours(path) {
      const index = geometry.indexRing(path);
      return probes.map((probe) => index.containsLocation(probe));
    },
    peers: { Turf: () => probes.map(({ lat, lng }) => booleanPointInPolygon([lng, lat], polygon)) },
    check: assert.deepEqual,
  },
  {
    work: 'Nearest point',
    target: 5,
    ours: (path) => geometry.nearestPointOnPath(pivot, path, { geodesic: true, radius: TURF_RADIUS }),
    peers: { Turf: () => nearestPointOnLine(line, [pivot.lng, pivot.lat], { units: 'meters' }) },
    check: (ours, theirs) => assertClose(ours.distance, theirs.properties.dist, 1e-6),
  },
  {
    work: 'Simplify',
    target: 5,
    ours: (path) => geometry.simplify(path, 0.05 * METRES_IN_DEGREE),
    peers: { Turf: () => turfSimplify(line, { tolerance: 0.05 }) },
    // Turf measures in plain degrees, so away from the equator it keeps more.
    check: (ours, theirs) => assertClose(ours.length, theirs.coordinates.length, 0.25),
  },
  {
    work: 'Rotate',
    target: 5,
    ours: (path) => geometry.rotatePath(path, pivot, 10),
    peers: { Turf: () => transformRotate(line, 10, { pivot: [pivot.lng, pivot.lat] }) },
    // Turf turns rhumb bearings, which is no rigid motion, so the positions differ.
    check: (ours, theirs) => assert.equal(ours.length, theirs.coordinates.length),
  },
  {
    work: 'Self-crossings',
    target: 3,
    ours: (path) => geometry.findSelfCrossings(path),
    peers: { 'sweepline-intersections': () => sweeplineIntersections(projectedPolygon, false) },
    check(ours, theirs) {
      const isFound = ([x, y]) =>
        ours.some(
          ({ position }) =>
            geometry.computeDistanceBetween(position, geometry.fromWebMercator({ x, y })) < 0.01,
        );
      assert.ok(theirs.every(isFound));
    },
  },
];

async function runCase({
  work,
  target,
  inputs = { packed: packedRing, literals: ring },
  ours,
  peers,
  check,
}) {
  globalThis.gc?.();
  const ourRuns = Object.entries(inputs).map(([form, input]) => [form, () => ours(input)]);
  const timings = await measure(
    { ...Object.fromEntries(ourRuns), ...peers },
    { rounds: 11, warmUps: 4, clock: processorTime },
  );
  const fastest = Object.keys(peers).reduce((a, b) => (timings[b].median < timings[a].median ? b : a));
  const peer = timings[fastest];
  const cells = ['packed', 'literals'].flatMap((form) => {
    if (!timings[form]) return ['', ''];
    check(timings[form].result, peer.result);
    return [timings[form].median, `${formatNumber(peer.median / timings[form].median)}×`];
  });
  return [work, fastest, peer.median, ...cells, target ? `${target}×` : ''];
}

console.log(
  `Ring of ${ring.length} vertices, track of ${track.length} points; medians in ms of processor time.\n`,
);
const rows = [];
for (const benchCase of CASES) rows.push(await runCase(benchCase));
printTable(['Work', 'Fastest peer', 'Peer', 'Packed', 'Ratio', 'Literals', 'Ratio', 'Aim'], rows);
