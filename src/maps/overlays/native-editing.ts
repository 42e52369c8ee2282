import { removeAll, type Listener } from '../emitter.js';
import type { Overlay } from './overlay.js';
import { watchMethod } from './watch-method.js';

const SETTERS = { editable: 'setEditable', draggable: 'setDraggable' } as const;

type NativeOption = keyof typeof SETTERS;

/**
 * Keeps Google's own handles and dragging off, since they would compete with ours. When it is removed, the overlay
 * gets what the application last asked for.
 */
export function suspendNativeEditing(overlay: Overlay): Listener {
  const wishes = { editable: !!overlay.getEditable(), draggable: !!overlay.getDraggable() };
  const options = Object.keys(SETTERS) as NativeOption[];
  let isSwitchingOff = false;

  function hear(option: NativeOption, wish: unknown): void {
    if (isSwitchingOff) return;
    wishes[option] = !!wish;
    if (!wish) return;
    isSwitchingOff = true;
    overlay[SETTERS[option]](false);
    isSwitchingOff = false;
  }

  for (const option of options) hear(option, wishes[option]);
  const listeners = [
    ...options.map((option) => watchMethod(overlay, SETTERS[option], (wish) => hear(option, wish))),
    watchMethod(overlay, 'setOptions', (given) => {
      const values = Object(given) as Record<string, unknown>;
      for (const option of options) if (option in values) hear(option, values[option]);
    }),
    // `set` and `bindTo` pass none of the methods.
    ...options.map((option) =>
      overlay.addListener(`${option}_changed`, () => hear(option, overlay.get(option))),
    ),
  ];
  return {
    remove() {
      removeAll(listeners);
      for (const option of options) if (wishes[option]) overlay[SETTERS[option]](true);
    },
  };
}
