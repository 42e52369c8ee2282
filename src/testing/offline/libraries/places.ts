import { createElement } from '../dom.js';

/** The search box, as a field in a closed shadow root. It takes text, and finds no places. */
export class PlaceAutocompleteElement extends HTMLElement {
  readonly #input = createElement('input', { width: '240px', height: '36px', boxSizing: 'border-box' });

  constructor() {
    super();
    this.#input.ariaLabel = 'Search for a place';
    this.attachShadow({ mode: 'closed', delegatesFocus: true }).append(this.#input);
  }

  get value(): string {
    return this.#input.value;
  }

  set value(text: string) {
    this.#input.value = text;
  }
}
