import { describe, expect, test } from 'vitest';
import { KEY_ACTIONS, KeyPress } from './key-bindings.js';

function press(key, code, held = '', bindings?) {
  const modifiers = ['ctrl', 'meta', 'alt', 'shift'].map((name) => [`${name}Key`, held.includes(name)]);
  return new KeyPress({ key, code, repeat: false, ...Object.fromEntries(modifiers) }, 'editor', bindings);
}

const actionsOf = (...values) => KEY_ACTIONS.filter((action) => press(...values).is(action)).join(' ');

describe('KeyPress', () => {
  test.each([
    ['US', 'z', 'KeyZ', 'ctrl', 'undo'],
    ['US', 'Z', 'KeyZ', 'meta shift', 'redo'],
    ['US', 'z', 'KeyZ', '', ''],
    ['US', 'N', 'KeyN', 'shift', 'next'],
    ['US', 'n', 'KeyN', 'ctrl', ''],
    ['US', 'n', 'KeyN', 'alt', ''],
    ['US', 'I', 'KeyI', 'ctrl shift', ''],
    ['US', '+', 'Equal', 'shift', 'zoomIn'],
    ['US', '-', 'Minus', 'ctrl', ''],
    ['US', ' ', 'Space', '', 'selectVertex place'],
    ['US', 'F10', 'F10', '', ''],
    ['US', 'F10', 'F10', 'shift', 'menu'],
    ['German', 'z', 'KeyY', 'ctrl', 'undo'],
    ['German', ']', 'Digit9', 'ctrl alt', 'nextHandle'],
    ['German Mac', '[', 'Digit5', 'alt', 'previousHandle'],
    ['French', '.', 'Comma', 'shift', 'nextHandle typeNumber'],
    ['Dvorak', 'b', 'KeyN', '', ''],
    ['Polish', 'ż', 'KeyZ', 'ctrl alt', ''],
    ['Russian', 'т', 'KeyN', '', 'next'],
    ['Russian', 'Я', 'KeyZ', 'ctrl shift', 'redo'],
    ['Russian', 'ъ', 'BracketRight', '', 'nextHandle'],
    ['Greek', 'π', 'KeyP', '', 'previous'],
    ['a form that is filled in', undefined, undefined, '', ''],
  ])('%s: %s at %s with "%s" means "%s"', (_layout, key, code, held, actions) => {
    expect(actionsOf(key, code, held)).toBe(actions);
  });

  test.each([
    [{ next: 'j' }, 'j', 'KeyJ', '', 'next'],
    [{ next: 'j' }, 'n', 'KeyN', '', ''],
    [{ next: 'j' }, 'p', 'KeyP', '', 'previous'],
    [{ next: ['j', 'ö'] }, 'Ö', 'Semicolon', 'shift', 'next'],
    [{ next: '2' }, 'é', 'Digit2', '', 'next typeNumber'],
    [{ next: undefined }, 'n', 'KeyN', '', 'next'],
    [{ delete: false }, 'Delete', 'Delete', '', 'back'],
    [{ undo: 'Ctrl+Alt+U' }, 'u', 'KeyU', 'ctrl alt', 'undo'],
    [{ zoomIn: 'Mod++' }, '+', 'NumpadAdd', 'meta', 'zoomIn'],
    [false, 'z', 'KeyZ', 'ctrl', ''],
  ])('with the keys %j, %s at %s with "%s" means "%s"', (bindings, key, code, held, actions) => {
    expect(actionsOf(key, code, held, bindings)).toBe(actions);
  });

  test('arrows, or the four keys in their place, give an offset', () => {
    expect(press('ArrowUp', 'ArrowUp', 'shift').offset(2)).toEqual({ x: 0, y: -20 });
    const bindings = { nudge: ['h', 'l', 'k', 'j'] };
    expect(press('l', 'KeyL', '', bindings).offset()).toEqual({ x: 1, y: 0 });
    expect(press('ArrowUp', 'ArrowUp', '', bindings).offset()).toBeUndefined();
  });
});
