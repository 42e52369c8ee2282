import type { Position } from '../../geometry/position.js';
import { addFigures } from '../input/add-feature.js';
import type { Reading } from '../input/reading.js';
import type { Source } from '../input/to-degrees.js';
import type { JsonObject } from '../json-value.js';
import { takeShapeColumns } from '../shape-columns.js';
import type { Figure } from '../types.js';

/** Adds a shape for each row, or joins the rows that are points into one line when the options ask for that. */
export class RowShapes {
  readonly #reading: Reading;
  readonly #path: Position[] = [];
  #pathPlace?: string;

  constructor(reading: Reading) {
    this.#reading = reading;
  }

  /** The figures must have been repaired. */
  add(figures: Figure[], properties: JsonObject, source: Source): void {
    const [figure] = figures;
    if (this.#reading.options.rows !== 'path' || figures.length !== 1 || figure.kind !== 'point') {
      return addFigures(figures, { ...takeShapeColumns(properties), properties }, source);
    }
    this.#pathPlace ??= source.place;
    this.#path.push(figure.position);
    if (Object.keys(properties).length === 0) return;
    this.#reading.warnOnce('skipped', 'The other columns of the rows in a path were left out.', source.place);
  }

  finish(): void {
    if (this.#pathPlace === undefined) return;
    if (this.#path.length === 1)
      this.#reading.warn('suspect', 'A line has only one vertex.', this.#pathPlace);
    this.#reading.add({ kind: 'polyline', path: this.#path }, this.#pathPlace);
  }
}
