import type { ButtonSpec } from './button.js';

/** An element in a bar. */
export interface BarField {
  element: HTMLElement;
  /** Pixels. Without it, the element is a tool's own panel, which takes the lines that it needs. */
  width?: number;
  /** What stands for it in a menu. Without that it always stays. */
  inMenu?: ButtonSpec[];
}

export type BarItem = ButtonSpec | BarField;

/** Pixels for a letter of a button without an icon, and for the space round its label. */
const LETTER_WIDTH = 8;
const LABEL_PADDING = 28;

/**
 * Divides items between a row of `room` pixels and a menu, whose button takes a place in the row. The first of
 * `mostNeeded` stays even without room.
 */
export function fitInRow(
  items: BarItem[],
  room: number,
  buttonSize: number,
  mostNeeded: string[],
): { shown: BarItem[]; inMenu: ButtonSpec[] } {
  const widthOf = (item: BarItem): number => {
    if ('element' in item) return item.width ?? 0;
    return item.icon ? buttonSize : item.label.length * LETTER_WIDTH + LABEL_PADDING;
  };
  if (items.reduce((sum, item) => sum + widthOf(item), 0) <= room) return { shown: items, inMenu: [] };
  const rankOf = (item: BarItem): number => {
    if ('element' in item) return item.inMenu ? mostNeeded.length + 1 : -1;
    return mostNeeded.includes(item.name) ? mostNeeded.indexOf(item.name) : mostNeeded.length;
  };
  const kept = new Set<BarItem>();
  let left = room - buttonSize;
  for (const item of [...items].sort((a, b) => rankOf(a) - rankOf(b))) {
    if (widthOf(item) > left && rankOf(item) > 0) continue;
    kept.add(item);
    left -= widthOf(item);
  }
  const rest = items.filter((item) => !kept.has(item));
  return {
    shown: items.filter((item) => kept.has(item)),
    inMenu: [
      ...rest.flatMap((item) => ('element' in item ? [] : [item])),
      ...rest.flatMap((item) => ('element' in item ? item.inMenu! : [])),
    ],
  };
}
