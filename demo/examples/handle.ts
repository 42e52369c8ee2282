import { AnchorPair, circleConstraint, lineConstraint, type Position } from 'gmaps-shape-editor';
import { computeDistanceBetween, computeHeading, computeOffset } from 'gmaps-shape-editor/geometry';
import { createExampleMap } from './example-map.js';

const LIGHTHOUSE = { lat: 37.02, lng: -8.99 };
/** Metres from the lighthouse. */
const DIAL_RADIUS = 40_000;
const SHORTEST_RANGE = 65_000;
const LONGEST_RANGE = 160_000;
/** Degrees off the beam's middle, along its far edge. */
const BEAM_EDGE = [-15, -10, -5, 0, 5, 10, 15];

const map = await createExampleMap(LIGHTHOUSE, 7);
let heading = 235;
let range = 120_000;

const alongBeam = (metres: number): Position => computeOffset(LIGHTHOUSE, metres, heading);

const look = { map, clickable: false, strokeColor: '#d9730d', strokeWeight: 1.5, fillColor: '#f5b301' };
const beam = new google.maps.Polygon({ ...look, fillOpacity: 0.35 });
new google.maps.Circle({ ...look, center: LIGHTHOUSE, radius: DIAL_RADIUS, fillOpacity: 0 });

const headingHandle = new AnchorPair({
  map,
  name: 'heading',
  title: 'Aim the beam',
  position: alongBeam(DIAL_RADIUS),
  constraint: circleConstraint(LIGHTHOUSE, DIAL_RADIUS),
});
const rangeHandle = new AnchorPair({
  map,
  name: 'range',
  title: 'Set the range',
  position: alongBeam(range),
});

function draw(): void {
  beam.setPath([
    LIGHTHOUSE,
    ...BEAM_EDGE.map((offset) => computeOffset(LIGHTHOUSE, range, heading + offset)),
  ]);
  // The line that the range handle slides on turns with the beam.
  rangeHandle.setOptions({
    position: alongBeam(range),
    constraint: lineConstraint(alongBeam(SHORTEST_RANGE), alongBeam(LONGEST_RANGE), {
      geodesic: true,
      segment: true,
    }),
  });
  document.querySelector('output')!.value =
    `Heading ${Math.round(heading + 360) % 360}°, range ${Math.round(range / 1000)} km`;
}

// After Escape, `dragcancel` brings the position that the drag began at.
for (const name of ['drag', 'dragcancel'] as const) {
  headingHandle.addListener(name, ({ position }) => {
    heading = computeHeading(LIGHTHOUSE, position);
    draw();
  });
  rangeHandle.addListener(name, ({ position }) => {
    range = computeDistanceBetween(LIGHTHOUSE, position);
    draw();
  });
}
draw();
