import type { ChangeEvent, Shape, ShapeEditor } from 'gmaps-shape-editor';
import { fitShapes, revealShape } from '../page/camera.js';
import { byId, element, icon } from '../page/elements.js';
import { mainMeasure } from './measures.js';
import type { Settings } from './settings.js';
import { counted, outlineName, outlineOf, propertyText } from './shape-text.js';

/** Pixels. Rows are all alike, so that the scroll position says which of them are in sight. */
const ROW_HEIGHT = 46;
const SPARE_ROWS = 4;

/** Lists every shape, but makes elements only for the rows in sight. */
export class ShapeList {
  readonly #map: google.maps.Map;
  readonly #editor: ShapeEditor;
  readonly #settings: Settings;
  readonly #list = byId('shape-list');
  readonly #canvas = element('div', { role: 'presentation' });
  /** By index. A row stays while it is in sight, so that it is still there when a click or a touch ends. */
  readonly #rows = new Map<number, HTMLElement>();
  #shapes: Shape[] = [];
  #indexes = new Map<Shape['id'], number>();
  #selection = new Set<Shape['id']>();
  /** The row that the arrow keys move from. */
  #active = -1;

  constructor(map: google.maps.Map, editor: ShapeEditor, settings: Settings) {
    this.#map = map;
    this.#editor = editor;
    this.#settings = settings;
    this.#list.append(this.#canvas);
    this.#list.onscroll = () => this.#render();
    this.#list.onkeydown = (event) => this.#onKey(event);
    new ResizeObserver(() => this.#showActiveRow()).observe(this.#list);
    editor.addListener('change', (change) => this.#follow(change));
    editor.addListener('selectionchange', () => this.#followSelection());
    settings.addEventListener('change', () => this.#reload());
    byId('fit-all').onclick = () => fitShapes(map, this.#shapes);
  }

  /** An edit leaves every shape in its row, so the others need not be read again. */
  #follow({ action, added, updated, removed }: ChangeEvent): void {
    if (action === 'set' || action === 'sync' || added.length > 0 || removed.length > 0)
      return this.#reload();
    for (const shape of updated) {
      const index = this.#indexes.get(shape.id);
      if (index === undefined) continue;
      const row = this.#rows.get(index);
      this.#shapes[index] = shape;
      if (row) this.#fillRow(row, index);
    }
  }

  #reload(): void {
    this.#shapes = this.#editor.getShapes();
    this.#indexes = new Map(this.#shapes.map(({ id }, index) => [id, index]));
    const count = this.#shapes.length;
    byId('shape-count').textContent = counted(count, 'shape');
    byId('no-shapes').hidden = count > 0;
    this.#list.hidden = count === 0;
    this.#canvas.style.height = `${count * ROW_HEIGHT}px`;
    for (const [index, row] of this.#rows) if (index < count) this.#fillRow(row, index);
    this.#followSelection();
  }

  #followSelection(): void {
    const ids = this.#editor.getSelection();
    const newest = ids.at(-1);
    this.#selection = new Set(ids);
    this.#active = this.#indexes.get(newest) ?? -1;
    this.#showActiveRow();
  }

  #showActiveRow(): void {
    const list = this.#list;
    const top = this.#active * ROW_HEIGHT;
    if (top >= 0)
      list.scrollTop = Math.min(top, Math.max(list.scrollTop, top + ROW_HEIGHT - list.clientHeight));
    this.#render();
  }

  #render(): void {
    const { scrollTop, clientHeight } = this.#list;
    const first = Math.max(0, Math.floor(scrollTop / ROW_HEIGHT) - SPARE_ROWS);
    const end = Math.min(
      this.#shapes.length,
      Math.ceil((scrollTop + clientHeight) / ROW_HEIGHT) + SPARE_ROWS,
    );
    for (const [index, row] of this.#rows) {
      if (index >= first && index < end) continue;
      row.remove();
      this.#rows.delete(index);
    }
    for (let index = end - 1; index >= first; index--) {
      if (!this.#rows.has(index)) {
        this.#rows.set(
          index,
          this.#canvas.insertBefore(this.#createRow(index), this.#rows.get(index + 1) ?? null),
        );
      }
      this.#rows.get(index)!.ariaSelected = String(this.#selection.has(this.#shapes[index].id));
    }
    const activeRow = this.#rows.get(this.#active);
    if (activeRow) this.#list.setAttribute('aria-activedescendant', activeRow.id);
    else this.#list.removeAttribute('aria-activedescendant');
  }

  #createRow(index: number): HTMLElement {
    const row = element('div', { id: `row-${index}`, role: 'option', ariaPosInSet: String(index + 1) });
    row.onclick = (event) => this.#choose(index, event.shiftKey || event.ctrlKey || event.metaKey);
    Object.assign(row.style, { top: `${index * ROW_HEIGHT}px`, height: `${ROW_HEIGHT}px` });
    this.#fillRow(row, index);
    return row;
  }

  #fillRow(row: HTMLElement, index: number): void {
    const shape = this.#shapes[index];
    const { types, units } = this.#settings;
    const type = types[shape.type ?? ''];
    const details = [type?.label ?? shape.type, outlineName(shape), shape.locked && 'Locked'];
    const badge = element('span', { className: 'badge' }, icon(outlineOf(shape)));
    badge.style.setProperty('--tint', shape.style?.strokeColor ?? type?.style?.strokeColor ?? '');
    row.ariaSetSize = String(this.#shapes.length);
    row.replaceChildren(
      badge,
      element('strong', {}, propertyText(shape, 'name') || 'Untitled'),
      element('small', {}, details.filter(Boolean).join(' · ')),
      element('span', { className: 'measure' }, mainMeasure(shape, units)),
    );
  }

  #choose(index: number, keepsOthers: boolean): void {
    const shape = this.#shapes[index];
    const others = keepsOthers ? this.#editor.getSelection().filter((id) => id !== shape.id) : [];
    const isLeaving = keepsOthers && this.#selection.has(shape.id);
    this.#editor.setMode('select');
    this.#editor.select(isLeaving ? others : [...others, shape.id!]);
    if (!isLeaving) revealShape(this.#map, shape);
  }

  #onKey(event: KeyboardEvent): void {
    const { key, shiftKey } = event;
    const last = this.#shapes.length - 1;
    const target = { ArrowDown: this.#active + 1, ArrowUp: this.#active - 1, Home: 0, End: last }[key];
    if (target !== undefined) this.#choose(Math.max(0, Math.min(target, last)), shiftKey);
    else if (key === 'Enter' && this.#active >= 0) fitShapes(this.#map, [this.#shapes[this.#active]]);
    else if (key === 'Delete' || key === 'Backspace') this.#editor.execute('delete');
    else return;
    event.preventDefault();
  }
}
