// What the panels of the editor's own tools have in common.
import { DEFAULT_COLOR } from '../../anchors/look.js';
import { treeOf } from '../../geometry/path-tree.js';
import { EARTH_RADIUS, RADIANS } from '../../geometry/position.js';
import { createElement } from '../../maps/dom.js';
import { hasVertices } from '../../shapes/kinds/kinds.js';
import { countVertices, pathsOf } from '../../shapes/paths.js';
import type { Shape } from '../../shapes/types.js';
import { keepFromForm } from '../../ui/fields.js';

/** Without a box of its own, its parts wrap among the toolbar's buttons. */
export function createPanel(...parts: HTMLElement[]): HTMLElement {
  const panel = createElement('div', { display: 'contents' });
  panel.append(...parts);
  return panel;
}

export function createApplyButton(label: string): HTMLButtonElement {
  const button = createElement(
    'button',
    {
      all: 'revert',
      font: 'inherit',
      color: '#fff',
      background: DEFAULT_COLOR,
      border: '0',
      borderRadius: '14px',
      margin: '4px 0 4px 6px',
      padding: '4px 14px',
      cursor: 'pointer',
    },
    { type: 'button', 'data-command': 'apply' },
  );
  button.textContent = label;
  keepFromForm(button);
  return button;
}

export const totalVertices = (shapes: Shape[]): number =>
  shapes.filter(hasVertices).reduce((sum, shape) => sum + countVertices(shape), 0);

/** Metres across the largest ring or line. */
export function metresAcross(shapes: Shape[]): number {
  const extents = shapes.flatMap(pathsOf).flatMap((path) => (path.vertices.length ? [treeOf(path)] : []));
  const degrees = extents.reduce(
    (most, { west, south, east, north }) =>
      Math.max(most, north - south, (east - west) * Math.cos(north * RADIANS)),
    0,
  );
  return degrees * RADIANS * EARTH_RADIUS;
}
