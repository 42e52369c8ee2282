import type { Shape, ShapeEditor } from 'gmaps-shape-editor';
import { byId } from '../page/elements.js';
import { dismiss, notify, reasonOf } from '../page/notices.js';
import { forgetShapes, storeShapes } from './stored-shapes.js';

/** Writing out large work takes a moment, so it waits for a pause in the editing. */
const PAUSE_MS = 500;

/** Stores each change to the open drawing, and holds on to whatever the browser has no room for. */
export class Autosave {
  /** By drawing: the shapes that storage does not have yet. */
  readonly unsaved = new Map<string, Shape[]>();
  readonly #state = byId('save-state');
  #timer: number | undefined;

  constructor(editor: ShapeEditor, openDrawingId: () => string) {
    editor.addListener('change', ({ action }) => {
      // That is a drawing being opened, not edited.
      if (action === 'set') return;
      this.unsaved.set(openDrawingId(), editor.getShapes());
      this.#state.textContent = 'Saving…';
      this.#saveAfterPause();
    });
    editor.addListener('input', () => this.#timer !== undefined && this.#saveAfterPause());
    document.addEventListener('visibilitychange', () => this.#saveAll());
    // Promises settle between listeners, so the second one sees what the first has stored.
    window.addEventListener('beforeunload', () => this.#saveAll());
    window.addEventListener('beforeunload', (event) => {
      if (this.unsaved.size > 0) event.preventDefault();
    });
  }

  discard(drawingId: string): void {
    forgetShapes(drawingId);
    this.#markSaved(drawingId);
  }

  #saveAfterPause(): void {
    clearTimeout(this.#timer);
    this.#timer = window.setTimeout(() => this.#saveAll(), PAUSE_MS);
  }

  #saveAll(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    for (const [drawingId, shapes] of this.unsaved) void this.#save(drawingId, shapes);
  }

  async #save(drawingId: string, shapes: Shape[]): Promise<void> {
    try {
      await storeShapes(drawingId, shapes);
      if (this.unsaved.get(drawingId) === shapes) this.#markSaved(drawingId);
    } catch (error) {
      this.#reportFailure(error);
    }
  }

  #markSaved(drawingId: string): void {
    this.unsaved.delete(drawingId);
    if (this.unsaved.size > 0) return;
    this.#state.textContent = 'Saved';
    this.#state.classList.remove('failed');
    dismiss('storage');
  }

  #reportFailure(error: unknown): void {
    this.#state.textContent = 'Not saved';
    // After the first time, the red "Not saved" says it without getting in the way of each edit.
    if (this.#state.classList.contains('failed')) return;
    this.#state.classList.add('failed');
    notify({
      topic: 'storage',
      tone: 'error',
      title: 'Your changes are not saved',
      detail: `${reasonOf(error)} They last until you close this page, so download them to keep them.`,
      actions: { 'Download…': () => byId('open-download').click() },
    });
  }
}
