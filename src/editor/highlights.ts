import { isCrowd, sketchItems } from '../controllers/sketches.js';
import { createMark, placeMark } from '../maps/feedback.js';
import { Figure } from '../maps/figure.js';
import type { Stage } from '../maps/stage.js';
import { isInView, type View } from '../maps/view.js';
import { shapeParts } from '../shapes/kinds/kinds.js';
import type { Shape } from '../shapes/types.js';
import type { Entry } from './entry.js';

/** Marks selected shapes that no handles of their own mark: those in a group, locked, or under a tool. */
export class Highlights {
  readonly #stage: Stage;
  readonly #outlines: Figure[] = [];
  readonly #rings: HTMLElement[] = [];
  #crowd: { members: Shape[]; merged: Shape } | undefined;

  constructor(stage: Stage) {
    this.#stage = stage;
  }

  show(entries: Entry[], view: View, color: string): void {
    const { map, viewport } = this.#stage;
    const outlines = this.#outlinesOf(entries, view);
    const style = { strokeColor: color, strokeOpacity: 0.45, strokeWeight: 7, fillOpacity: 0, zIndex: 1e6 };
    this.remove(outlines.length);
    outlines.forEach((shape, index) => (this.#outlines[index] ??= new Figure(map)).show(shape, style));
    for (const { shape } of entries) {
      const pixel = shape.kind === 'point' && view.toPixel(shape.position);
      if (!pixel || !isInView(view, pixel)) continue;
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

  remove(keptOutlines = 0): void {
    for (const part of [...this.#rings.splice(0), ...this.#outlines.splice(keptOutlines)]) part.remove();
  }

  /** A crowd's surfaces are drawn as one polygon, which is made again only when they change. */
  #outlinesOf(entries: Entry[], view: View): Shape[] {
    const outlined = entries.filter(({ shape }) => shape.kind !== 'point');
    const members = outlined.map(({ shape }) => shape);
    if (!isCrowd(outlined)) {
      this.#crowd = undefined;
      return sketchItems(outlined, view) ?? members;
    }
    const known = this.#crowd?.members;
    if (known?.length !== members.length || members.some((shape, index) => shape !== known[index])) {
      this.#crowd = {
        members,
        merged: { kind: 'polygon', parts: members.flatMap((shape) => shapeParts(shape)) },
      };
    }
    return [this.#crowd!.merged, ...members.filter(({ kind }) => kind === 'polyline')];
  }
}
