import { byId, element, icon } from './elements.js';

const SUCCESS_SHOWN_MS = 6000;

export interface Notice {
  /** A notice takes the place of the last one on its topic. */
  topic: string;
  tone: 'busy' | 'success' | 'warning' | 'error';
  title: string;
  detail?: string | Node;
  /** Buttons, by label. */
  actions?: Record<string, () => void>;
}

const shown = new Map<string, HTMLElement>();

export function dismiss(topic: string): void {
  shown.get(topic)?.remove();
  shown.delete(topic);
}

/** Shows a card over the map. Only good news goes away by itself. */
export function notify({ topic, tone, title, detail, actions = {} }: Notice): void {
  const buttons = Object.entries(actions).map(([label, onclick]) =>
    element('button', { className: 'link', onclick }, label),
  );
  const card = element(
    'div',
    { className: `notice ${tone}`, role: tone === 'error' ? 'alert' : 'status' },
    element('strong', {}, title),
    element('div', { className: 'detail' }, detail ?? ''),
    element('div', { className: 'buttons' }, ...buttons),
  );
  if (tone !== 'busy') {
    const properties = {
      className: 'button quiet square',
      ariaLabel: 'Dismiss',
      onclick: () => dismiss(topic),
    };
    card.append(element('button', properties, icon('close')));
  }
  dismiss(topic);
  shown.set(topic, card);
  byId('notices').append(card);
  if (tone === 'success') setTimeout(() => card.remove(), SUCCESS_SHOWN_MS);
}

export const reasonOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
