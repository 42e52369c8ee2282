import { isSameValue } from './same-value.js';

/**
 * Tells when the `shapes` of a render are meant for the editor. New content always is. A new list with the old content
 * is too, since that is how saved shapes discard edits, unless the component just makes its list anew as it renders.
 * The render that follows a change of the editor's shapes shows which of the two it is.
 */
export class GivenShapes {
  #last: unknown;
  #isAfterChange = false;
  #isMadeByRendering = false;

  noteChange(): void {
    this.#isAfterChange = true;
  }

  /** To be called once for each render. */
  shouldSync(shapes: readonly unknown[] | undefined): boolean {
    const isNewList = shapes !== this.#last;
    const isNewContent = !isSameValue(shapes, this.#last);
    if (this.#isAfterChange) this.#isMadeByRendering = isNewList && !isNewContent;
    this.#isAfterChange = false;
    this.#last = shapes;
    return !!shapes && (isNewContent || (isNewList && !this.#isMadeByRendering));
  }
}
