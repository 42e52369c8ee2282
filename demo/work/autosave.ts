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
    document.addEventListener('visibilitychange', () => this.save());
    window.addEventListener('beforeunload', (event) => {
      this.save();
      if (this.unsaved.size > 0) event.preventDefault();
    });
  }

  save(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    if (this.unsaved.size === 0) return;
    for (const [drawingId, shapes] of this.unsaved) {
      try {
        storeShapes(drawingId, shapes);
        this.unsaved.delete(drawingId);
      } catch (error) {
        this.#reportFailure(error);
      }
    }
    this.#showState();
  }

  discard(drawingId: string): void {
    this.unsaved.delete(drawingId);
    forgetShapes(drawingId);
    this.#showState();
  }

  #saveAfterPause(): void {
    clearTimeout(this.#timer);
    this.#timer = window.setTimeout(() => this.save(), PAUSE_MS);
  }

  #showState(): void {
    const isSaved = this.unsaved.size === 0;
    this.#state.textContent = isSaved ? 'Saved' : 'Not saved';
    this.#state.classList.toggle('failed', !isSaved);
    if (isSaved) dismiss('storage');
  }

  #reportFailure(error: unknown): void {
    // After the first time, the red "Not saved" says it without getting in the way of each edit.
    if (this.#state.classList.contains('failed')) return;
    notify({
      topic: 'storage',
      tone: 'error',
      title: 'Your changes are not saved',
      detail: `${reasonOf(error)} They last until you close this page, so download them to keep them.`,
      actions: { 'Download…': () => byId('open-download').click() },
    });
  }
}
