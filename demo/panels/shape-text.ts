import { englishStrings, type EditorStrings, type Shape } from 'gmaps-shape-editor';

/** A property as text. Files put all sorts of values there, and only text and numbers are worth showing. */
export function propertyText(shape: Shape, key: string): string {
  const value = shape.properties?.[key];
  return typeof value === 'string' || typeof value === 'number' ? String(value) : '';
}

/** The kind, or the other outline that the shape has. It names both a string of the editor and an icon. */
export function outlineOf(shape: Shape): Shape['kind'] | 'ellipse' | 'sector' {
  if (shape.kind === 'area' && shape.outline === 'ellipse') return 'ellipse';
  return shape.kind === 'circle' && Number.isFinite(shape.sector?.from) ? 'sector' : shape.kind;
}

export const outlineName = (shape: Shape): string => (englishStrings as EditorStrings)[outlineOf(shape)]!;

export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

export function countVertices(shape: Shape): number {
  if (shape.kind === 'polyline') return shape.path.length;
  return shape.kind === 'polygon' ? shape.parts.flat().reduce((total, ring) => total + ring.length, 0) : 0;
}
