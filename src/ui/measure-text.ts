import { edgeLength } from '../geometry/edge.js';
import { draftArea, measuredShape, pathTotal, type Draft } from '../shapes/edits/draft.js';
import { rectangleToArea } from '../shapes/kinds/rectangle.js';
import { pathsOf } from '../shapes/paths.js';

export type Units = 'metric' | 'imperial';

export interface MeasureWording {
  units?: Units;
  locale?: string;
  /** `Intl` has no names for these. `{value}` stands for the number. */
  strings: Record<'squareMetres' | 'squareKilometres' | 'squareFeet' | 'squareMiles' | 'radiusIs', string>;
}

const FOOT = 0.3048;
const MILE = 1609.344;
const ACRE = 4046.8564224;

const lengthOf = /* @__PURE__ */ pathTotal(edgeLength);
/** Making a formatter takes far longer than using one. */
const formatters = new Map<string, Intl.NumberFormat>();

function formatNumber(value: number, locale: string | undefined, unit?: string): string {
  const maximumFractionDigits = value < 10 ? 2 : value < 100 ? 1 : 0;
  const key = `${locale} ${unit} ${maximumFractionDigits}`;
  if (!formatters.has(key)) {
    const unitDisplay = unit === 'degree' ? 'narrow' : 'short';
    const style = unit ? 'unit' : 'decimal';
    formatters.set(key, new Intl.NumberFormat(locale, { style, unit, unitDisplay, maximumFractionDigits }));
  }
  return formatters.get(key)!.format(value);
}

export const formatAngle = (degrees: number, { locale }: MeasureWording): string =>
  formatNumber(degrees, locale, 'degree');

function formatLength(metres: number, { units, locale }: MeasureWording): string {
  if (units === 'imperial') {
    return metres < MILE
      ? formatNumber(metres / FOOT, locale, 'foot')
      : formatNumber(metres / MILE, locale, 'mile');
  }
  return metres < 1000
    ? formatNumber(metres, locale, 'meter')
    : formatNumber(metres / 1000, locale, 'kilometer');
}

function formatArea(squareMetres: number, { units, locale, strings }: MeasureWording): string {
  const worded = (text: string, size: number): string =>
    text.replace('{value}', formatNumber(squareMetres / size, locale));
  if (units === 'imperial') {
    if (squareMetres < ACRE) return worded(strings.squareFeet, FOOT ** 2);
    const isAcres = squareMetres < MILE ** 2;
    return isAcres
      ? formatNumber(squareMetres / ACRE, locale, 'acre')
      : worded(strings.squareMiles, MILE ** 2);
  }
  if (squareMetres < 1e4) return worded(strings.squareMetres, 1);
  return squareMetres < 1e6
    ? formatNumber(squareMetres / 1e4, locale, 'hectare')
    : worded(strings.squareKilometres, 1e6);
}

/** The measures that suit a shape's kind. Those of a large shape's sketch are marked as approximate. */
export function describeMeasures(draft: Draft, wording: MeasureWording): string | undefined {
  const shape = measuredShape(draft);
  if (shape.kind === 'point') return undefined;
  const parts = shape.kind === 'polyline' ? [] : [formatArea(draftArea(draft), wording)];
  if (shape.kind === 'circle') {
    parts.unshift(wording.strings.radiusIs.replace('{value}', formatLength(shape.radius, wording)));
  } else if (shape.kind === 'area' || shape.kind === 'rectangle') {
    const { width, height } = shape.kind === 'area' ? shape : rectangleToArea(shape);
    parts.unshift(`${formatLength(width, wording)} × ${formatLength(height, wording)}`);
  } else if (!draft.coarse) {
    const metres = pathsOf(shape).reduce((sum, path) => sum + lengthOf(path, draft), 0);
    parts.push(formatLength(metres, wording));
  }
  return parts.length ? `${draft.coarse ? '≈ ' : ''}${parts.join(' · ')}` : undefined;
}
