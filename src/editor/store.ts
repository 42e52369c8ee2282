import type { Edit } from '../controllers/gesture.js';
import { finishDraft } from '../shapes/edits/draft.js';
import { History, revisionsOf, type Revision } from '../shapes/history.js';
import { SpatialIndex } from '../shapes/search/spatial-index.js';
import type { Shape, ShapeId } from '../shapes/types.js';
import type { Entry } from './entry.js';
import type { ChangeEvent } from './events.js';

export interface Transaction {
  add?: Entry[];
  update?: Edit[];
  remove?: Entry[];
}

type Placed = [entry: Entry, index: number];

interface Step {
  /** Each list is in the order of its indexes. */
  added: Placed[];
  removed: Placed[];
  updated: { entry: Entry; undo: Revision; redo: Revision; turn: number }[];
}

/** What a step did, and the entries that it left changed or new. */
export interface Outcome {
  change: Omit<ChangeEvent, 'action'>;
  affected: Entry[];
}

/** The entries in their order, found by id or by place, with the history of changes to them. */
export class Store {
  entries: Entry[] = [];
  history = new History<Step>();
  readonly byId = new Map<ShapeId, Entry>();
  readonly index = new SpatialIndex<Entry>();
  #lastNumber = 0;

  /** Gives each shape an id that no other has. A taken id gets a suffix, so that it can still be recognised. */
  identify(shapes: Shape[], isReplacingAll = false): Shape[] {
    const given = new Set(shapes.map(({ id }) => id));
    const used = new Set<ShapeId>();
    const suffixes = new Map<ShapeId, number>();
    const isTaken = (id: ShapeId): boolean => used.has(id) || (!isReplacingAll && this.byId.has(id));
    return shapes.map((shape) => {
      let { id } = shape;
      while (id === undefined || isTaken(id) || (id !== shape.id && given.has(id))) {
        if (shape.id !== undefined) suffixes.set(shape.id, (suffixes.get(shape.id) ?? 1) + 1);
        id = shape.id === undefined ? `shape-${++this.#lastNumber}` : `${shape.id}-${suffixes.get(shape.id)}`;
      }
      used.add(id);
      return id === shape.id ? shape : { ...shape, id };
    });
  }

  commit({ add = [], update = [], remove = [] }: Transaction, historyLimit: number | undefined): Outcome {
    const leaving = new Set(remove);
    const step: Step = {
      added: add.map((entry, offset) => [entry, this.entries.length - leaving.size + offset]),
      removed: remove.length
        ? this.entries.flatMap((entry, index): Placed[] => (leaving.has(entry) ? [[entry, index]] : []))
        : [],
      updated: update.map(({ item, draft, turn = 0 }) => {
        const [undo, redo] = revisionsOf(draft);
        return { entry: item as Entry, undo, redo, turn };
      }),
    };
    this.history.record(step, historyLimit);
    return this.#carryOut(
      step,
      'redo',
      update.map(({ draft }) => finishDraft(draft)),
    );
  }

  travel(direction: 'undo' | 'redo'): Outcome | undefined {
    const step = this.history.take(direction);
    if (!step) return undefined;
    return this.#carryOut(
      step,
      direction,
      step.updated.map((update) => update[direction](update.entry.shape)),
    );
  }

  #carryOut({ added, removed, updated }: Step, direction: 'undo' | 'redo', shapes: Shape[]): Outcome {
    const [coming, going] = direction === 'redo' ? [added, removed] : [removed, added];
    const previous = updated.map(({ entry }) => entry.shape);
    for (const [entry] of going) {
      entry.release();
      this.byId.delete(entry.id);
      this.index.delete(entry);
    }
    if (going.length) this.entries = this.entries.filter((entry) => this.byId.has(entry.id));
    for (const [entry, index] of coming) {
      this.entries.splice(index, 0, entry);
      this.byId.set(entry.id, entry);
      this.#write(entry, entry.shape);
    }
    updated.forEach(({ entry, turn }, index) => {
      entry.angle += direction === 'redo' ? turn : -turn;
      this.#write(entry, shapes[index]);
    });
    const shapesOf = (list: Placed[]): Shape[] => list.map(([entry]) => entry.shape);
    return {
      change: { added: shapesOf(coming), updated: shapes, previous, removed: shapesOf(going) },
      affected: [...updated.map(({ entry }) => entry), ...coming.map(([entry]) => entry)],
    };
  }

  #write(entry: Entry, shape: Shape): void {
    entry.write(shape);
    this.index.set(entry, shape);
  }
}
