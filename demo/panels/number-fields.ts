import type { CircleShape, Position, RectangleShape, Shape } from 'gmaps-shape-editor';
import { computeCenter, movePath } from 'gmaps-shape-editor/geometry';
import { lengthUnit, type Units } from './measures.js';
import { outlineOf } from './shape-text.js';

/** One number of a shape, in the unit that the user sees. */
export interface NumberField {
  label: string;
  unit: string;
  value: number;
  decimals: number;
  min: number;
  max: number;
  /** The shape with this number changed, and all others exactly as they were. */
  withValue(value: number): Shape;
}

/** Metres: about half way round the Earth. */
const LONGEST = 20_000_000;

function degrees(
  label: string,
  value: number,
  min: number,
  max: number,
  withValue: NumberField['withValue'],
): NumberField {
  return { label, unit: '°', value, decimals: 6, min, max, withValue };
}

function positionFields(position: Position, moveTo: (position: Position) => Shape): NumberField[] {
  return [
    degrees('Latitude', position.lat, -90, 90, (lat) => moveTo({ ...position, lat })),
    degrees('Longitude', position.lng, -180, 180, (lng) => moveTo({ ...position, lng })),
  ];
}

function lengthField(
  label: string,
  metres: number,
  units: Units,
  resize: (metres: number) => Shape,
): NumberField {
  const { symbol, size } = lengthUnit(metres, units);
  const withValue = (value: number): Shape => resize(value * size);
  return {
    label,
    unit: symbol,
    value: metres / size,
    decimals: 3,
    min: 0.001,
    max: Math.floor(LONGEST / size),
    withValue,
  };
}

function sectorFields(shape: CircleShape): NumberField[] {
  if (outlineOf(shape) !== 'sector') return [];
  const sector = shape.sector!;
  const heading = (label: string, end: 'from' | 'to'): NumberField => ({
    ...degrees(label, sector[end], -360, 360, (value) => ({ ...shape, sector: { ...sector, [end]: value } })),
    decimals: 2,
  });
  return [heading('From', 'from'), heading('To', 'to')];
}

function sideFields(shape: RectangleShape): NumberField[] {
  const { bounds } = shape;
  const withSide = (side: keyof typeof bounds) => (value: number) => ({
    ...shape,
    bounds: { ...bounds, [side]: value },
  });
  return [
    degrees('North', bounds.north, bounds.south, 90, withSide('north')),
    degrees('South', bounds.south, -90, bounds.north, withSide('south')),
    degrees('West', bounds.west, -180, 180, withSide('west')),
    degrees('East', bounds.east, -180, 180, withSide('east')),
  ];
}

/** A polygon or a line is placed by its centre, and keeps its size on the ground. */
function centerFields(
  vertices: Position[],
  withPaths: (move: (path: Position[]) => Position[]) => Shape,
): NumberField[] {
  const from = computeCenter(vertices);
  return from ? positionFields(from, (to) => withPaths((path) => movePath(path, from, to))) : [];
}

export function numberFields(shape: Shape, units: Units): NumberField[] {
  switch (shape.kind) {
    case 'point':
      return positionFields(shape.position, (position) => ({ ...shape, position }));
    case 'circle':
      return [
        ...positionFields(shape.center, (center) => ({ ...shape, center })),
        lengthField('Radius', shape.radius, units, (radius) => ({ ...shape, radius })),
        ...sectorFields(shape),
      ];
    case 'area':
      return [
        ...positionFields(shape.center, (center) => ({ ...shape, center })),
        lengthField('Width', shape.width, units, (width) => ({ ...shape, width })),
        lengthField('Height', shape.height, units, (height) => ({ ...shape, height })),
        {
          ...degrees('Rotation', shape.rotation, -360, 360, (rotation) => ({ ...shape, rotation })),
          decimals: 2,
        },
      ];
    case 'rectangle':
      return sideFields(shape);
    case 'polyline':
      return centerFields(shape.path, (move) => ({ ...shape, path: move(shape.path) }));
    case 'polygon':
      return centerFields(shape.parts.flat(2), (move) => ({
        ...shape,
        parts: shape.parts.map((rings) => rings.map(move)),
      }));
  }
}
