import type { Shape } from 'gmaps-shape-editor';
import { shapeArea, shapeLength } from 'gmaps-shape-editor/geometry';

export type Units = 'metric' | 'imperial';

export interface Unit {
  symbol: string;
  /** In metres, or square metres. */
  size: number;
}

/** Each list is from the smallest unit to the largest. */
const LENGTH_UNITS: Record<Units, Unit[]> = {
  metric: [
    { symbol: 'm', size: 1 },
    { symbol: 'km', size: 1000 },
  ],
  imperial: [
    { symbol: 'ft', size: 0.3048 },
    { symbol: 'mi', size: 1609.344 },
  ],
};
const AREA_UNITS: Record<Units, Unit[]> = {
  metric: [
    { symbol: 'm²', size: 1 },
    { symbol: 'ha', size: 1e4 },
    { symbol: 'km²', size: 1e6 },
  ],
  imperial: [
    { symbol: 'ft²', size: 0.3048 ** 2 },
    { symbol: 'ac', size: 4046.8564224 },
    { symbol: 'mi²', size: 1609.344 ** 2 },
  ],
};

const numbers = new Intl.NumberFormat('en', {
  maximumSignificantDigits: 3,
  maximumFractionDigits: 0,
  roundingPriority: 'morePrecision',
});

const fittingUnit = (amount: number, units: Unit[]): Unit =>
  units.findLast(({ size }) => amount >= size) ?? units[0];

function withUnit(amount: number, units: Unit[]): string {
  const { symbol, size } = fittingUnit(amount, units);
  return `${numbers.format(amount / size)} ${symbol}`;
}

export const lengthUnit = (metres: number, units: Units): Unit => fittingUnit(metres, LENGTH_UNITS[units]);
export const lengthText = (metres: number, units: Units): string => withUnit(metres, LENGTH_UNITS[units]);
export const areaText = (squareMetres: number, units: Units): string =>
  withUnit(squareMetres, AREA_UNITS[units]);

/** Shapes are immutable, so each is measured once, however long its border. */
const measured = new WeakMap<Shape, { area: number; length: number }>();

export function measure(shape: Shape): { area: number; length: number } {
  if (!measured.has(shape)) measured.set(shape, { area: shapeArea(shape), length: shapeLength(shape) });
  return measured.get(shape)!;
}

/** The one figure that says most about a shape of its kind. */
export function mainMeasure(shape: Shape, units: Units): string {
  if (shape.kind === 'point') return `${shape.position.lat.toFixed(2)}, ${shape.position.lng.toFixed(2)}`;
  const { area, length } = measure(shape);
  return shape.kind === 'polyline' ? lengthText(length, units) : areaText(area, units);
}
