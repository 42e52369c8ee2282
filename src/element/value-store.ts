import type { Shape } from '../shapes/types.js';
import { editValue, readValue, writeValue, type Encoding, type FieldValue } from './field-value.js';
import { findGeometryType } from './geometry-type.js';
import { loadClipping } from './merge-parts.js';

/** What a `ValueStore` asks of its field, and what it reports to the field. */
export interface ValueStoreHost {
  getEncoding(): Encoding;
  /** The error to show if the clipping code cannot be fetched. */
  getLoadFailedText(): string;
  /** The shapes of a new text have been read. `onUpdate` follows. */
  onRead(): void;
  /** `current` has changed. */
  onUpdate(): void;
  /** The text for an edit is final. If parts had to be merged first, this comes some time after `onUpdate`. */
  onEditWritten(): void;
}

/**
 * Holds a field's value, and keeps its text and its shapes in step. Reading a text and merging parts are asynchronous,
 * so a result is dropped if the value was replaced in the meantime.
 */
export class ValueStore {
  readonly #host: ValueStoreHost;
  #original: FieldValue | undefined = { text: '', shapes: [] };
  #current: FieldValue = { text: '', shapes: [] };
  #reading: Promise<void> | undefined;

  constructor(host: ValueStoreHost) {
    this.#host = host;
  }

  get current(): FieldValue {
    return this.#current;
  }

  /** The value before any edit. It is undefined while a text is being read. */
  get original(): FieldValue | undefined {
    return this.#original;
  }

  /** Resolves when the latest `read` has finished. */
  get reading(): Promise<void> | undefined {
    return this.#reading;
  }

  /** Until a text has been read, only a blank one counts as empty. */
  get isEmpty(): boolean {
    const { text, shapes } = this.#current;
    return this.#original ? !shapes.length : !text.trim();
  }

  /** The text becomes the value at once. The shapes are read from it asynchronously. */
  read(text: string): void {
    this.#original = undefined;
    this.#current = { text, shapes: [] };
    this.#host.onUpdate();
    this.#reading = this.#finishReading(this.#current);
  }

  /** Writes the shapes in the new encoding. If there are no shapes, reads the text again with the new encoding. */
  reencode(): void {
    const { shapes, text } = this.#current;
    if (!shapes.length) return this.read(text);
    this.#original = this.#current = writeValue(this.#current, shapes, this.#host.getEncoding());
    this.#host.onUpdate();
    if (this.#current.isUnmerged) void this.#finishMerging();
  }

  /** Takes the original shapes with the ids that the editor has given them, so that they are equal after an undo. */
  adoptShapes(shapes: Shape[]): void {
    if (this.#original) this.#original = this.#current = { ...this.#original, shapes };
  }

  /** Writes the edited shapes. It does nothing while a text is being read, since that text will replace them. */
  edit(shapes: Shape[]): void {
    if (!this.#original) return;
    this.#current = editValue(this.#original, shapes, this.#host.getEncoding());
    this.#host.onUpdate();
    if (!this.#current.isUnmerged) return this.#host.onEditWritten();
    void this.#finishMerging().then((wasWaiting) => wasWaiting && this.#host.onEditWritten());
  }

  /** Fetches the clipping code during a gesture that may make two parts overlap, so that the value seldom waits. */
  prepareForMerging(newPartCount: number): void {
    if (findGeometryType(this.#host.getEncoding().geometry)?.name !== 'MultiPolygon') return;
    if (this.#current.shapes.length + newPartCount > 1) loadClipping().catch(() => undefined);
  }

  async #finishReading(unread: FieldValue): Promise<void> {
    // Attributes arrive one by one, and the text should be read once, with all of them.
    await Promise.resolve();
    if (this.#current !== unread) return;
    const value = await readValue(unread.text, this.#host.getEncoding());
    if (this.#current !== unread) return;
    this.#original = this.#current = value;
    this.#host.onRead();
    this.#host.onUpdate();
  }

  /** Writes the value again once the clipping code has loaded. Resolves to false if the value no longer needed that. */
  async #finishMerging(): Promise<boolean> {
    await loadClipping().catch(() => undefined);
    const unmerged = this.#current;
    if (!unmerged.isUnmerged) return false;
    const value = writeValue(unmerged, unmerged.shapes, this.#host.getEncoding());
    this.#current = value.isUnmerged ? { ...value, error: this.#host.getLoadFailedText() } : value;
    this.#host.onUpdate();
    return true;
  }
}
