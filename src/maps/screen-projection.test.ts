import fc from 'fast-check';
import { expect, test } from 'vitest';
import { between, place, SEEDED } from '../shapes/editing.test.support.js';
import { distanceBetween, planeMove, turnClockwise } from '../shapes/plane.js';
import { fitProjection } from './screen-projection.js';

const [WIDTH, HEIGHT] = [1200, 800];
const CAMERA_DISTANCE = 1500;

/** Where the ray through a pixel of a pinhole camera meets the ground. */
function groundUnder({ center, zoom, heading, tilt }, pixel) {
  const unit = 360 / 256 / 2 ** zoom;
  const [right, up] = [pixel.x - WIDTH / 2, HEIGHT / 2 - pixel.y];
  const [sine, cosine] = [Math.sin, Math.cos].map((of) => of((tilt * Math.PI) / 180));
  const reach = (CAMERA_DISTANCE * cosine) / (CAMERA_DISTANCE * cosine - up * sine);
  const ahead = reach * (CAMERA_DISTANCE * sine + up * cosine) - CAMERA_DISTANCE * sine;
  return planeMove(center, turnClockwise({ x: reach * right * unit, y: ahead * unit }, heading));
}

const cameras = fc.record({
  center: place,
  zoom: between(8, 20),
  heading: between(0, 360),
  tilt: between(0, 60),
});
const pixels = fc.record({ x: between(0, WIDTH), y: between(0, HEIGHT) });

test('five samples give every pixel, under any zoom, heading and tilt', () => {
  const holds = (camera, pixel) => {
    const projection = fitProjection(WIDTH, HEIGHT, (sampled) => groundUnder(camera, sampled));
    expect(distanceBetween(projection.toPixel(groundUnder(camera, pixel)), pixel)).toBeLessThan(0.05);
    expect(distanceBetween(projection.toPixel(projection.toPosition(pixel)), pixel)).toBeLessThan(0.001);
  };
  fc.assert(fc.property(cameras, pixels, holds), SEEDED);
});

test('longitudes count on across copies of the world, and from one view to the next', () => {
  const viewAt = (lng, last) =>
    fitProjection(
      WIDTH,
      HEIGHT,
      (pixel) => groundUnder({ center: { lat: 0, lng }, zoom: 2, heading: 0, tilt: 0 }, pixel),
      last,
    );
  const [left, right] = [1060, 1160].map((x) => viewAt(0).longitudeAt({ x, y: 0 }));
  expect(right - left).toBeCloseTo((100 * 360) / 1024);
  expect(viewAt(-170, 175).longitudeAt({ x: WIDTH / 2, y: 0 })).toBeCloseTo(190);
});
