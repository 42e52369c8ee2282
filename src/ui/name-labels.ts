import { createFloating, inPixels, placeFloating, setStyles } from '../maps/dom.js';
import { FONT } from '../maps/feedback.js';
import type { MapContext } from '../maps/map-context.js';
import { nameOf } from '../shapes/name.js';
import type { Shape } from '../shapes/types.js';
import { layOutNames, type LabelBox, type NameLabel } from './name-layout.js';

/** Pixels. A longer name ends in an ellipsis. */
const WIDEST_LABEL = 180;
/** Pixels on each side of the text. */
const PADDING = 3;

let ruler: CanvasRenderingContext2D | undefined;

/** A canvas measures text without making the browser lay the page out. */
export function textWidth(text: string, font: string): number {
  ruler ??= document.createElement('canvas').getContext('2d')!;
  ruler.font = font;
  return ruler.measureText(text).width;
}

const widthOf = (shape: Shape): number =>
  Math.min(textWidth(nameOf(shape)!, FONT) + 2 * PADDING, WIDEST_LABEL);

/** Shows `properties.name` on the shapes of all the editors on a map. */
export class NameLabels {
  /** The names that have been given a place. */
  labels: NameLabel[] = [];
  readonly #context: MapContext;
  readonly #requests = new Map<object, Shape[]>();
  /** The shapes whose editor has the dark colour scheme. */
  readonly #onDark = new WeakSet<Shape>();
  readonly #marks: HTMLElement[] = [];
  #isCovered: (box: LabelBox) => boolean = () => false;

  constructor(context: MapContext) {
    this.#context = context;
  }

  /** Replaces the shapes that `owner` wants labelled. With none, the owner is forgotten. */
  show(owner: object, shapes: Shape[], isDark = false): void {
    const named = shapes.filter(nameOf);
    if (named.length) this.#requests.set(owner, named);
    else if (!this.#requests.delete(owner)) return;
    for (const shape of named) {
      if (isDark) this.#onDark.add(shape);
      else this.#onDark.delete(shape);
    }
    const projection = this.#context.projection();
    const all = [...this.#requests.values()].flat();
    this.labels = projection ? layOutNames(all, projection, widthOf) : [];
    this.#render();
  }

  /** From now on, leaves out the names whose place another kind of label has taken. */
  giveWayTo(isCovered: (box: LabelBox) => boolean): void {
    this.#isCovered = isCovered;
    this.#render();
  }

  #render(): void {
    const shown = this.labels.filter((label) => !this.#isCovered(label));
    for (const mark of this.#marks.splice(shown.length)) mark.remove();
    shown.forEach((label, index) => {
      const isDark = this.#onDark.has(label.shape);
      const [color, halo] = isDark ? ['#fff', '#000'] : ['#202124', '#fff'];
      const name = nameOf(label.shape)!;
      const mark = (this.#marks[index] ??= this.#createMark());
      if (mark.textContent !== name) mark.textContent = name;
      setStyles(mark, { color, textShadow: [2, 2, 3, 3].map((blur) => `0 0 ${blur}px ${halo}`).join() });
      placeFloating(mark, label);
    });
  }

  #createMark(): HTMLElement {
    const mark = createFloating(
      {
        font: FONT,
        maxWidth: inPixels(WIDEST_LABEL),
        padding: `0 ${PADDING}px`,
        overflow: 'hidden',
        textOverflow: 'ellipsis',
        whiteSpace: 'nowrap',
      },
      { 'data-label': '' },
    );
    this.#context.layer.prepend(mark);
    return mark;
  }
}
