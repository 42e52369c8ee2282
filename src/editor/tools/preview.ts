import type { Position } from '../../geometry/position.js';
import { createMark, placeMark } from '../../maps/feedback.js';
import { Figure, type FigureOptions } from '../../maps/figure.js';
import { isInView, type View } from '../../maps/view.js';
import type { Viewport } from '../../maps/viewport.js';
import type { Shape } from '../../shapes/types.js';

/** Only the first vertex and the latest ones get a dot. */
const MOST_DOTS = 60;

/** What is seen while drawing: the shape so far, its vertices, and the crosshair. */
export class Preview {
  readonly #layer: HTMLElement;
  readonly #figure: Figure;
  readonly #dots: HTMLElement[] = [];
  readonly #crosshair = createMark(
    {
      width: '33px',
      height: '33px',
      background:
        'linear-gradient(#000 0 0) center/1px 100% no-repeat, linear-gradient(#000 0 0) center/100% 1px no-repeat',
      filter: 'drop-shadow(0 0 1px #fff) drop-shadow(0 0 1px #fff)',
    },
    { 'data-crosshair': '' },
  );

  constructor({ map, layer }: Viewport) {
    this.#layer = layer;
    this.#figure = new Figure(map);
  }

  show(
    view: View,
    shape: Shape | undefined,
    vertices: Position[],
    style: FigureOptions,
    isAiming: boolean,
  ): void {
    this.#figure.show(shape?.kind === 'point' ? undefined : shape, style);
    const pixels = [...vertices.slice(0, 1), ...vertices.slice(1).slice(-MOST_DOTS)]
      .map((vertex) => view.toPixel(vertex))
      .filter((pixel) => isInView(view, pixel));
    for (const dot of this.#dots.splice(pixels.length)) dot.remove();
    pixels.forEach((pixel, index) => {
      const dot = (this.#dots[index] ??= this.#layer.appendChild(
        createMark({ width: '10px', height: '10px', borderRadius: '50%', background: '#fff' }),
      ));
      dot.style.border = `2px solid ${style.strokeColor ?? '#000'}`;
      placeMark(dot, pixel);
    });
    placeMark(this.#crosshair, { x: view.width / 2, y: view.height / 2 });
    if (isAiming) this.#layer.append(this.#crosshair);
    else this.#crosshair.remove();
  }

  remove(): void {
    this.#figure.remove();
    for (const mark of [this.#crosshair, ...this.#dots.splice(0)]) mark.remove();
  }
}
