import { consume, createElement, listen, setStyles } from '../maps/dom.js';
import { removeAll, type Listener } from '../maps/emitter.js';
import type { Stage } from '../maps/stage.js';
import { clamp, type Point } from '../shapes/plane.js';
import { Button, moveFocusByKey, type ButtonSpec } from './button.js';
import { cardStyles, type Palette } from './palette.js';

/** The context menu. It closes when an item is chosen, on Escape or Tab, on a press elsewhere, and when the map moves. */
export class Menu {
  readonly #stage: Stage;
  readonly #listeners: Listener[] = [];

  constructor(stage: Stage) {
    this.#stage = stage;
  }

  open(pixel: Point, label: string, items: ButtonSpec[], palette: Palette): void {
    const { viewport, keyboard } = this.#stage;
    const { layer } = viewport;
    this.remove();
    const menu = createElement('div', cardStyles(palette), { role: 'menu', 'aria-label': label });
    const closeToMap = (): void => {
      this.remove();
      keyboard.focus();
    };
    for (const item of items) {
      const run = (isByKeyboard: boolean): void => {
        closeToMap();
        item.run(isByKeyboard);
      };
      const element = new Button(true).update({ ...item, run }, palette);
      setStyles(element, { width: '100%', height: '32px' });
      if (item.startsGroup && item !== items[0])
        menu.append(
          createElement('hr', {
            all: 'revert',
            margin: '4px 0',
            borderStyle: 'solid none none',
            opacity: '0.3',
          }),
        );
      menu.append(element);
    }
    setStyles(menu, {
      position: 'absolute',
      zIndex: '2',
      padding: '4px 0',
      minWidth: '160px',
      maxHeight: '100%',
    });
    setStyles(menu, {
      pointerEvents: 'auto',
      overflow: 'auto',
      borderRadius: '8px',
      boxShadow: '0 2px 8px #0005',
    });
    google.maps.OverlayView.preventMapHitsAndGesturesFrom(menu);
    layer.append(menu);
    menu.style.left = `${clamp(pixel.x, 0, layer.clientWidth - menu.offsetWidth)}px`;
    menu.style.top = `${clamp(pixel.y, 0, layer.clientHeight - menu.offsetHeight)}px`;
    const onKeyDown = (event: KeyboardEvent): void => {
      moveFocusByKey(menu, event);
      if (event.key !== 'Escape' && event.key !== 'Tab') return;
      consume(event);
      closeToMap();
    };
    const onPress = (event: Event): void => {
      if (event.composedPath().includes(menu)) return;
      viewport.pointer.isTaken = true;
      this.remove();
    };
    this.#listeners.push(
      menu,
      listen(menu, 'keydown', onKeyDown),
      listen(menu, 'contextmenu', consume),
      listen(window, 'pointerdown', onPress, { capture: true }),
      viewport.add('change', () => this.remove()),
    );
    menu.querySelector('button')?.focus({ preventScroll: true });
  }

  remove(): void {
    removeAll(this.#listeners);
  }
}
