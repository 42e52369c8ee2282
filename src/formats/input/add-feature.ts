import type { ShapeBase, Shape } from '../../shapes/types.js';
import { checksumOf } from '../checksum.js';
import type { Figure } from '../types.js';
import { repairFigure } from './repair-figure.js';
import type { Source } from './to-degrees.js';

const unlessEmpty = <T extends object>(object: T | undefined): T | undefined =>
  object && Object.keys(object).length > 0 ? object : undefined;

/**
 * Adds the shapes of one feature, from its figures as the file gave them. Several shapes share a `group`,
 * and only the first takes the id, so that ids stay unique. Undefined and empty details are left out.
 */
export function addFeature(rawFigures: Figure[], details: ShapeBase, source: Source): void {
  const { reading, place } = source;
  if (rawFigures.length === 0) reading.warn('skipped', 'A feature with no geometry was left out.', place);
  const figures: Figure[] = [];
  for (const raw of rawFigures) {
    const figure = repairFigure(raw, source);
    if (figure) figures.push(figure);
  }
  // The checksum keeps the groups of different files apart when they are opened together.
  const group = figures.length > 1 ? `${reading.shapes.length}-${checksumOf(figures)}` : undefined;
  const { id, type, properties: allProperties, style: allStyle, ...others } = details;
  const properties = unlessEmpty(allProperties);
  const style = unlessEmpty(allStyle);

  figures.forEach((figure, index) => {
    const shape: Shape = unlessEmpty(others) ? { ...others, ...figure } : figure;
    if (id !== undefined && index === 0) shape.id = id;
    if (type) shape.type = type;
    if (properties) shape.properties = properties;
    if (style) shape.style = style;
    if (group) shape.group = group;
    reading.add(shape, place);
  });
}
