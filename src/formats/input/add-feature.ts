import type { ShapeBase, Shape } from '../../shapes/types.js';
import { checksumOf } from '../checksum.js';
import { isFigure } from '../figures.js';
import type { Figure } from '../types.js';
import { repairFigure } from './repair-figure.js';
import type { Source } from './to-degrees.js';

const nonEmptyOrUndefined = <T extends object>(object: T | undefined): T | undefined =>
  object && Object.keys(object).length > 0 ? object : undefined;

/** Repairs the figures that were parsed from one feature, and leaves out the empty ones. */
export function repairFigures(rawFigures: Figure[], source: Source): Figure[] {
  if (rawFigures.length === 0) {
    source.reading.warn('skipped', 'A feature with no geometry gives no shape.', source.place);
  }
  const repair = (raw: Figure): Figure | undefined => {
    const figure = repairFigure(raw, source);
    return figure && raw.origin ? { ...figure, origin: raw.origin } : figure;
  };
  return rawFigures.map(repair).filter((figure) => figure !== undefined);
}

/**
 * Adds the repaired figures of one feature. Several shapes share a `group`, and only the first takes the id,
 * so that ids stay unique. Undefined and empty details are left out.
 */
export function addFigures(figures: Shape[], details: ShapeBase, { reading, place }: Source): void {
  // The checksum makes group names unique when several files are opened together.
  const group =
    figures.length > 1 ? `${reading.shapes.length}-${checksumOf(figures.filter(isFigure))}` : undefined;
  const { id, origin, type, properties: allProperties, style: allStyle, ...others } = details;
  const properties = nonEmptyOrUndefined(allProperties);
  const style = nonEmptyOrUndefined(allStyle);

  figures.forEach((figure, index) => {
    const shape: Shape = nonEmptyOrUndefined(others) ? { ...others, ...figure } : figure;
    if (id !== undefined && index === 0) shape.id = id;
    if (origin && index === 0) shape.origin = origin;
    if (type) shape.type = type;
    if (properties) shape.properties = properties;
    if (style) shape.style = style;
    if (group) shape.group = group;
    reading.add(shape, place);
  });
}

/** Repairs the figures of one feature and adds them as shapes. If it throws, no shape was added. */
export function addFeature(rawFigures: Figure[], details: ShapeBase, source: Source): void {
  addFigures(repairFigures(rawFigures, source), details, source);
}
