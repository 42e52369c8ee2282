import { fillIn } from '../../controllers/strings.js';
import { createElement, FrameTask } from '../../maps/dom.js';
import { simplifyShape } from '../../operations/simplify-shape.js';
import { sharedVertices } from '../../shapes/edits/shared-borders.js';
import { hasVertices } from '../../shapes/kinds/kinds.js';
import { countVertices } from '../../shapes/paths.js';
import type { Shape } from '../../shapes/types.js';
import { answerKeys, keepFromForm } from '../../ui/fields.js';
import type { ToolContext } from '../options.js';
import { createApplyButton, createPanel, metresAcross, totalVertices } from './panel.js';

/** The slider runs over these powers of ten of the shapes' size. */
const FINEST = -5;
const COARSEST = -1;
const INITIAL = -2.5;

/** Shows a slider with a preview, until the user applies it or leaves the tool. */
export function simplifySelection(context: ToolContext): Promise<void> {
  const { strings, options, signal } = context;
  const slider = createElement(
    'input',
    { all: 'revert', width: '200px', flex: '2 1 64px', minWidth: '0', margin: '10px 8px' },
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
    lineHeight: '14px',
    flex: '1 1 96px',
    margin: '0 4px',
  });
  const button = createApplyButton(strings.apply);
  const selected = (): Shape[] => context.getSelectedShapes().filter(hasVertices);
  // A vertex on which two borders meet stays, or a gap would open between them.
  const keep = options.sharedBorders ? sharedVertices(selected(), context.getShapes()) : undefined;
  const simplified = (): Shape[] => {
    const tolerance = metresAcross(selected()) * 10 ** slider.valueAsNumber;
    return selected().map((shape) => simplifyShape(shape, tolerance, keep));
  };
  const showPreview = (): void => {
    const shapes = simplified();
    const [before, after] = [selected(), shapes].map((list) =>
      totalVertices(list).toLocaleString(options.locale),
    );
    slider.ariaValueText = count.textContent = fillIn(strings.vertexCount, { before, after });
    context.preview(shapes);
  };
  const frame = new FrameTask(showPreview);
  signal.addEventListener('abort', () => frame.remove());
  keepFromForm(slider);
  showPreview();
  context.showPanel(createPanel(slider, count, button));
  slider.focus({ preventScroll: true });

  return new Promise((resolve) => {
    slider.oninput = () => frame.schedule();
    answerKeys(slider, () => button.click(), resolve);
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
