// An invented farm, a few hundred metres across.
import type { Position, Shape } from 'gmaps-shape-editor';
import { computeOffset } from 'gmaps-shape-editor/geometry';

/** Metres east and north of the origin. */
type Spot = [east: number, north: number];

const ORIGIN = { lat: -33.52, lng: 18.78 };

const place = ([east, north]: Spot): Position => computeOffset(computeOffset(ORIGIN, north, 0), east, 90);

// prettier-ignore
const SPOTS = {
  creek: [[-170, 130], [-120, 108], [-84, 120], [-40, 96], [0, 104], [36, 122], [78, 110], [120, 84], [170, 96]],
  paddock: [[-120, 108], [-130, 0], [0, 0], [0, 104], [-40, 96], [-84, 120]],
  pond: [[-108, 30], [-104, 48], [-88, 52], [-76, 40], [-88, 26]],
  westOrchard: [[-160, -130], [-95, -130], [-95, -55], [-160, -55]],
  eastOrchard: [[-82, -130], [-45, -130], [-45, -55], [-82, -55]],
  track: [[-170, -28], [-20, -28], [24, -20]],
  lane: [[24, -20], [90, -34], [170, -22]],
} satisfies Record<string, Spot[]>;

const path = (name: keyof typeof SPOTS): Position[] => SPOTS[name].map(place);

const named = (name: string, type: string): Pick<Shape, 'id' | 'type' | 'properties'> => ({
  id: name.toLowerCase(),
  type,
  properties: { name },
});

export const sitePlan = (): Shape[] => [
  { ...named('Creek', 'water'), kind: 'polyline', path: path('creek') },
  { ...named('Paddock', 'field'), kind: 'polygon', parts: [[path('paddock'), path('pond')]] },
  { ...named('Orchard', 'field'), kind: 'polygon', parts: [[path('westOrchard')], [path('eastOrchard')]] },
  { ...named('Track', 'route'), kind: 'polyline', path: path('track') },
  { ...named('Lane', 'route'), kind: 'polyline', path: path('lane') },
  {
    ...named('Barn', 'building'),
    kind: 'area',
    center: place([50, 14]),
    width: 40,
    height: 22,
    rotation: 12,
  },
  {
    ...named('Camera', 'camera'),
    kind: 'circle',
    center: place([76, 12]),
    radius: 70,
    sector: { from: 40, to: 110 },
  },
  {
    ...named('Dam', 'water'),
    kind: 'area',
    outline: 'ellipse',
    center: place([10, -95]),
    width: 70,
    height: 42,
    rotation: 340,
  },
  {
    ...named('Pivot', 'field'),
    kind: 'circle',
    center: place([115, -92]),
    radius: 48,
    sector: { from: 0, to: 270 },
  },
];
