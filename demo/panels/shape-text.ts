import type { Shape } from 'gmaps-shape-editor';

/** A property as text. Files put all sorts of values there, and only text and numbers are worth showing. */
export function propertyText(shape: Shape, key: string): string {
  const value = shape.properties?.[key];
  return typeof value === 'string' || typeof value === 'number' ? String(value) : '';
}

export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

export function countVertices(shape: Shape): number {
  if (shape.kind === 'polyline') return shape.path.length;
  return shape.kind === 'polygon' ? shape.parts.flat().reduce((total, ring) => total + ring.length, 0) : 0;
}
