// The parts of the toolbar that are not buttons.
import { consume, createElement } from '../maps/dom.js';

export interface Choice {
  value: string;
  label: string;
}

/** A form round the map must not take our fields for its own: no `input` or `change`, and no submitting by Enter. */
export function keepFromForm(field: HTMLElement): void {
  // It names a form that does not exist, and so belongs to none.
  field.setAttribute('form', 'gmaps-shape-editor-no-form');
  for (const name of ['input', 'change', 'click'])
    field.addEventListener(name, (event) => event.stopPropagation());
}

/** Enter and Escape in a field are ours, and so must not reach a dialog round the map. */
export function answerKeys(field: HTMLElement, onEnter: () => void, onEscape: () => void): void {
  field.addEventListener('keydown', (event) => {
    const answer = { Enter: onEnter, Escape: onEscape }[event.key];
    if (!answer || event.isComposing) return;
    consume(event);
    answer();
  });
}

/** Pixels, with its margins, at the most. */
export const PICKER_WIDTH = 152;

export class Picker {
  readonly element = createElement('select', {
    all: 'revert',
    font: 'inherit',
    color: 'inherit',
    background: 'inherit',
    border: '0',
    height: '32px',
    maxWidth: `${PICKER_WIDTH - 12}px`,
    margin: '0 6px',
    padding: '0 4px',
    cursor: 'pointer',
  });
  #choices = '';

  constructor(onPick: (value: string) => void) {
    keepFromForm(this.element);
    this.element.onchange = () => onPick(this.element.value);
  }

  /** With a `value` that is no choice, it shows none. */
  update(label: string, choices: Choice[], value: string | undefined): HTMLElement {
    const { element } = this;
    if (JSON.stringify(choices) !== this.#choices) {
      element.replaceChildren(...choices.map((choice) => new Option(choice.label, choice.value)));
    }
    this.#choices = JSON.stringify(choices);
    element.title = element.ariaLabel = label;
    element.selectedIndex = choices.findIndex((choice) => choice.value === value);
    return element;
  }
}
