import { MVCObject, ON_CHANGE, read } from '../core/mvc-object.js';
import type { XY } from '../core/point.js';
import { checkOption, InvalidValueError, type OptionTypes } from '../errors.js';
import { sceneOf, type Scene } from '../map/scene.js';
import { answers } from '../unknowns.js';
import type { Outline } from './outline.js';

// Members for the map's own use are keyed by symbol, so that a page cannot come to rely on them.
export const OUTLINE = Symbol('outline');
export const GRAB = Symbol('grab');
export const SCENE = Symbol('scene');
export const CONVERT = Symbol('convert');
export const REDRAW = Symbol('redraw');

const DEFAULTS = {
  clickable: true,
  draggable: false,
  editable: false,
  geodesic: false,
  visible: true,
  fillColor: '#000000',
  fillOpacity: 0.3,
  strokeColor: '#000000',
  strokeOpacity: 1,
  strokePosition: 0,
  strokeWeight: 3,
  zIndex: 0,
};

export type ShapeOptions = typeof DEFAULTS;

const OPTION_TYPES = {
  ...Object.fromEntries(Object.entries(DEFAULTS).map(([key, value]) => [key, typeof value])),
  radius: 'number',
} as OptionTypes;

export function optionOf<Key extends keyof ShapeOptions>(shape: Shape, key: Key): ShapeOptions[Key] {
  return read<ShapeOptions[Key]>(shape, key) ?? DEFAULTS[key];
}

/** Applies a value once it is converted. As with Google, a bad one is logged and changes nothing. */
export function loggingBadValue<Value>(convert: () => Value, apply: (value: Value) => void): void {
  let value: Value;
  try {
    value = convert();
  } catch (error) {
    if (answers.badShapeValueThrows || !(error instanceof InvalidValueError)) throw error;
    return console.error(String(error));
  }
  apply(value);
}

/** What the four shapes have in common. */
export abstract class Shape extends MVCObject {
  #scene?: Scene;

  /** Curves are bent to within `tolerance`, in world units. */
  abstract [OUTLINE](tolerance: number): Outline;

  /** Notes the geometry at the start of a native drag, and returns what moves it to follow the pointer. */
  abstract [GRAB](from: XY): (to: XY) => void;

  /** Checks the value of a property of the geometry, and gives what is to be stored. */
  [CONVERT]?(key: string, value: unknown): unknown;

  get [SCENE](): Scene | undefined {
    return this.#scene;
  }

  [REDRAW](): void {
    this[SCENE]?.shapes.invalidate(this);
  }

  override [ON_CHANGE](key: string): void {
    const scene = key === 'map' ? sceneOf(read(this, 'map')) : this[SCENE];
    if (scene !== this[SCENE]) {
      const previous = this[SCENE];
      this.#scene = scene;
      scene?.shapes.add(this);
      previous?.shapes.remove(this);
    }
    if (key === 'zIndex' || key === 'visible') scene?.shapes.restack();
    this[REDRAW]();
  }

  override get(key: string): unknown {
    const value = super.get(key);
    const readsDefault = answers.unsetOptionReadsDefault && Object.hasOwn(DEFAULTS, key);
    return readsDefault && value === undefined ? DEFAULTS[key as keyof ShapeOptions] : value;
  }

  override set(key: string, value: unknown): void {
    const convert = () => {
      checkOption(OPTION_TYPES, key, value);
      if (key === 'map') sceneOf(value);
      return value == null ? value : (this[CONVERT]?.(key, value) ?? value);
    };
    loggingBadValue(convert, (converted) => super.set(key, converted));
  }

  setOptions(options?: object | null): void {
    this.setValues(options);
  }

  getMap(): unknown {
    return read(this, 'map') ?? null;
  }

  setMap(map: unknown): void {
    this.set('map', map);
  }

  getVisible(): boolean {
    return optionOf(this, 'visible');
  }

  setVisible(visible: boolean): void {
    this.set('visible', visible);
  }

  getDraggable(): boolean {
    return optionOf(this, 'draggable');
  }

  setDraggable(draggable: boolean): void {
    this.set('draggable', draggable);
  }

  getEditable(): boolean {
    return optionOf(this, 'editable');
  }

  setEditable(editable: boolean): void {
    this.set('editable', editable);
  }
}
