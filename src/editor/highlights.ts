import { sketchItems } from '../controllers/sketches.js';
import { createMark, placeMark } from '../maps/feedback.js';
import { Figure } from '../maps/figure.js';
import type { Stage } from '../maps/stage.js';
import { isInView, type View } from '../maps/view.js';
import type { Entry } from './entry.js';

/** Marks selected shapes that no handles of their own mark: those in a group, locked, or under a tool. */
export class Highlights {
  readonly #stage: Stage;
  readonly #outlines = new Map<Entry, Figure>();
  readonly #rings: HTMLElement[] = [];

  constructor(stage: Stage) {
    this.#stage = stage;
  }

  show(entries: Entry[], view: View, color: string): void {
    const { map, viewport } = this.#stage;
    const outlined = entries.filter(({ shape }) => shape.kind !== 'point');
    const pixels = entries.flatMap(({ shape }) =>
      shape.kind === 'point' ? [view.toPixel(shape.position)] : [],
    );
    this.remove(new Set(outlined));
    const sketches = sketchItems(outlined, view);
    outlined.forEach((entry, index) => {
      if (!this.#outlines.has(entry)) this.#outlines.set(entry, new Figure(map));
      const style = { strokeColor: color, strokeOpacity: 0.45, strokeWeight: 7, fillOpacity: 0, zIndex: 1e6 };
      this.#outlines.get(entry)!.show(sketches?.[index] ?? entry.shape, style);
    });
    for (const pixel of pixels.filter((at) => isInView(view, at))) {
      const ring = createMark({
        width: '28px',
        height: '28px',
        borderRadius: '50%',
        border: `4px solid ${color}`,
        opacity: '0.45',
      });
      placeMark(ring, pixel);
      this.#rings.push(viewport.layer.appendChild(ring));
    }
  }

  remove(kept?: Set<Entry>): void {
    for (const ring of this.#rings.splice(0)) ring.remove();
    for (const [entry, outline] of this.#outlines) {
      if (kept?.has(entry)) continue;
      outline.remove();
      this.#outlines.delete(entry);
    }
  }
}
