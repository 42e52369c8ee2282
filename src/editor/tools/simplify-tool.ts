import { DEFAULT_COLOR } from '../../anchors/look.js';
import { fillIn } from '../../controllers/strings.js';
import { treeOf } from '../../geometry/path-tree.js';
import { EARTH_RADIUS, RADIANS, type Position } from '../../geometry/position.js';
import { consume, createElement, FrameTask } from '../../maps/dom.js';
import { simplifyShape } from '../../operations/simplify-shape.js';
import { hasVertices } from '../../shapes/kinds/kinds.js';
import { countVertices, pathsOf } from '../../shapes/paths.js';
import type { Shape } from '../../shapes/types.js';
import { keepFromForm } from '../../ui/fields.js';
import type { ToolContext } from '../options.js';

/** The slider runs over these powers of ten of the shapes' size. */
const FINEST = -5;
const COARSEST = -1;
const INITIAL = -2.5;

const placeKey = ({ lat, lng }: Position): string => `${lat},${lng}`;

const total = (shapes: Shape[]): number => shapes.reduce((count, shape) => count + countVertices(shape), 0);

/** Metres across the largest ring or line. */
function metresAcross(shapes: Shape[]): number {
  const extents = shapes.flatMap(pathsOf).flatMap((path) => (path.vertices.length ? [treeOf(path)] : []));
  const degrees = extents.reduce(
    (most, { west, south, east, north }) =>
      Math.max(most, north - south, (east - west) * Math.cos(north * RADIANS)),
    0,
  );
  return degrees * RADIANS * EARTH_RADIUS;
}

/** With shared borders, a vertex that two shapes have stays, or a gap would open between them. */
function sharedVertices(context: ToolContext): ((position: Position) => boolean) | undefined {
  if (!context.options.sharedBorders) return undefined;
  const owners = new Map<string, Shape | 'several'>();
  for (const shape of context.getShapes()) {
    for (const key of pathsOf(shape).flatMap((path) => path.vertices.map(placeKey))) {
      owners.set(key, (owners.get(key) ?? shape) === shape ? shape : 'several');
    }
  }
  return (position) => owners.get(placeKey(position)) === 'several';
}

/** Shows a slider with a preview, until the user applies it or leaves the tool. */
export function simplifySelection(context: ToolContext): Promise<void> {
  const { strings, options, signal } = context;
  const keep = sharedVertices(context);
  // Without a box of its own, its parts wrap among the toolbar's buttons.
  const panel = createElement('div', { display: 'contents' });
  const slider = createElement(
    'input',
    { all: 'revert', width: '200px', margin: '10px 12px' },
    {
      type: 'range',
      min: `${FINEST}`,
      max: `${COARSEST}`,
      step: '0.05',
      value: `${INITIAL}`,
      'aria-label': strings.simplifyAmount,
    },
  );
  const count = createElement('output', {
    fontSize: '13px',
    fontVariantNumeric: 'tabular-nums',
    margin: '0 12px',
  });
  const button = createElement(
    'button',
    {
      all: 'revert',
      font: 'inherit',
      color: '#fff',
      background: DEFAULT_COLOR,
      border: '0',
      borderRadius: '14px',
      padding: '4px 14px',
      cursor: 'pointer',
    },
    { type: 'button', 'data-command': 'apply' },
  );
  const selected = (): Shape[] => context.getSelectedShapes().filter(hasVertices);
  const simplified = (): Shape[] => {
    const tolerance = metresAcross(selected()) * 10 ** slider.valueAsNumber;
    return selected().map((shape) => simplifyShape(shape, tolerance, keep));
  };
  const showPreview = (): void => {
    const shapes = simplified();
    const [before, after] = [selected(), shapes].map((list) => total(list).toLocaleString(options.locale));
    slider.ariaValueText = count.textContent = fillIn(strings.vertexCount, { before, after });
    context.preview(shapes);
  };
  const frame = new FrameTask(showPreview);
  signal.addEventListener('abort', () => frame.remove());
  button.textContent = strings.apply;
  for (const field of [slider, button]) keepFromForm(field);
  panel.append(slider, count, button);
  showPreview();
  context.showPanel(panel);
  slider.focus({ preventScroll: true });

  return new Promise((resolve) => {
    slider.oninput = () => frame.schedule();
    slider.onkeydown = (event) => {
      if (event.key === 'Enter' || event.key === 'Escape') consume(event);
      if (event.key === 'Enter') button.click();
      if (event.key === 'Escape') resolve();
    };
    button.onclick = () => {
      const before = selected();
      const update = simplified().filter(
        (shape, index) => countVertices(shape) < countVertices(before[index]),
      );
      if (!update.length) context.reject(strings.nothingToSimplify, 'nothingToSimplify');
      else if (context.apply({ update })) resolve();
    };
  });
}
