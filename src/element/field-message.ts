import { createElement, setStyles } from '../maps/dom.js';

const SHOWN = { margin: '10px', padding: '8px 12px', border: '1px solid' };
const EMPTY = { margin: '0', padding: '0', border: 'none' };

/**
 * The only visible part of the field. It stays in the page when empty, since the browser's validation messages point
 * at it.
 */
export class FieldMessage {
  readonly element = createElement(
    'div',
    {
      maxWidth: '36em',
      minWidth: '1px',
      minHeight: '1px',
      borderRadius: '8px',
      color: '#a50e0e',
      font: '14px/1.4 system-ui, sans-serif',
      overflowWrap: 'anywhere',
      outline: 'none',
    },
    { role: 'alert', tabindex: '-1', part: 'message' },
  );

  show(text: string): void {
    if (this.element.textContent !== text) this.element.textContent = text;
    setStyles(this.element, { ...(text ? SHOWN : EMPTY), background: text ? '#fff' : 'none' });
  }
}

/** The browser's own message for an empty required field, in the user's language. */
export const valueMissingText = (): string => createElement('input', {}, { required: '' }).validationMessage;
