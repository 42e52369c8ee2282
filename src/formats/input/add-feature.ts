import type { ShapeBase, Shape } from '../../shapes/types.js';
import { checksumOf } from '../checksum.js';
import { isFigure } from '../figures.js';
import type { Figure } from '../types.js';
import { repairFigure } from './repair-figure.js';
import type { Source } from './to-degrees.js';

const unlessEmpty = <T extends object>(object: T | undefined): T | undefined =>
  object && Object.keys(object).length > 0 ? object : undefined;

/** Makes valid shapes of a feature's figures as the file gave them, and leaves out the empty ones. */
export function repairFigures(rawFigures: Figure[], source: Source): Figure[] {
  if (rawFigures.length === 0) {
    source.reading.warn('skipped', 'A feature with no geometry gives no shape.', source.place);
  }
  return rawFigures.map((raw) => repairFigure(raw, source)).filter((figure) => figure !== undefined);
}

/**
 * Adds the repaired figures of one feature. Several shapes share a `group`, and only the first takes the id,
 * so that ids stay unique. Undefined and empty details are left out.
 */
export function addFigures(figures: Shape[], details: ShapeBase, { reading, place }: Source): void {
  // The checksum keeps the groups of different files apart when they are opened together.
  const group =
    figures.length > 1 ? `${reading.shapes.length}-${checksumOf(figures.filter(isFigure))}` : undefined;
  const { id, origin, type, properties: allProperties, style: allStyle, ...others } = details;
  const properties = unlessEmpty(allProperties);
  const style = unlessEmpty(allStyle);

  figures.forEach((figure, index) => {
    const shape: Shape = unlessEmpty(others) ? { ...others, ...figure } : figure;
    if (id !== undefined && index === 0) shape.id = id;
    if (origin && index === 0) shape.origin = origin;
    if (type) shape.type = type;
    if (properties) shape.properties = properties;
    if (style) shape.style = style;
    if (group) shape.group = group;
    reading.add(shape, place);
  });
}

/** Adds the shapes of one feature, from its figures as the file gave them. If it throws, it has added none. */
export function addFeature(rawFigures: Figure[], details: ShapeBase, source: Source): void {
  addFigures(repairFigures(rawFigures, source), details, source);
}
