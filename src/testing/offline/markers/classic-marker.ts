import { trigger } from '../core/events.js';
import { LatLng, toLatLng } from '../core/lat-lng.js';
import { defineAccessors, MVCObject, ON_CHANGE, read } from '../core/mvc-object.js';
import type { Point, Size } from '../core/point.js';
import { uncounted } from '../counters.js';
import { createElement, createSvg } from '../dom.js';
import { checkOption, type OptionTypes } from '../errors.js';
import { MapMouseEvent } from '../map/mouse-event.js';
import { sceneOf } from '../map/scene.js';
import { svgPathOf } from '../vectors/symbols.js';
import type { MarkerState } from './marker-model.js';
import { MarkerView } from './marker-view.js';
import { drawPin } from './pin.js';

type Icon = string | google.maps.Icon | google.maps.Symbol;

const OPTION_TYPES: OptionTypes = {
  clickable: 'boolean',
  cursor: 'string',
  draggable: 'boolean',
  opacity: 'number',
  title: 'string',
  visible: 'boolean',
  zIndex: 'number',
};
const DEFAULTS = {
  animation: undefined,
  clickable: true,
  cursor: undefined,
  draggable: false,
  icon: undefined,
  label: undefined,
  map: null,
  opacity: undefined,
  position: undefined,
  shape: undefined,
  title: undefined,
  visible: true,
  zIndex: undefined,
};
const FORWARDED_EVENTS = {
  dblclick: ['dblclick'],
  contextmenu: ['contextmenu', 'rightclick'],
  pointerdown: ['mousedown'],
  pointerup: ['mouseup'],
  pointerenter: ['mouseover'],
  pointerleave: ['mouseout'],
};

function drawSymbol(symbol: google.maps.Symbol): SVGElement {
  const scale = symbol.scale ?? 1;
  const { x, y } = symbol.anchor ?? { x: 0, y: 0 };
  const path = createSvg('path', {
    d: svgPathOf(symbol),
    transform: `rotate(${symbol.rotation ?? 0}) scale(${scale}) translate(${-x} ${-y})`,
    fill: symbol.fillColor ?? 'black',
    'fill-opacity': symbol.fillOpacity ?? 0,
    stroke: symbol.strokeColor ?? 'black',
    'stroke-opacity': symbol.strokeOpacity ?? 1,
    'stroke-width': (symbol.strokeWeight ?? scale) / scale,
  });
  return createSvg('svg', { width: 1, height: 1, overflow: 'visible', display: 'block' }, path);
}

/** The picture, and the translation that puts its anchor on the position. */
function drawIcon(icon: Icon | undefined, label: string | undefined): { picture: Element; anchor: string } {
  const bottomCenter = '-50%, -100%';
  if (!icon)
    return { picture: drawPin({ glyphText: label, glyphColor: label && '#000' }), anchor: bottomCenter };
  if (typeof icon === 'object' && 'path' in icon) return { picture: drawSymbol(icon), anchor: '0, 0' };
  const { url, scaledSize, anchor }: google.maps.Icon = typeof icon === 'string' ? { url: icon } : icon;
  const picture = Object.assign(
    createElement('img', { display: 'block' }),
    { src: url, alt: '' },
    scaledSize,
  );
  return { picture, anchor: anchor ? `${-anchor.x}px, ${-anchor.y}px` : bottomCenter };
}

/** The forerunner of the `Icon` literal, which pages still construct. */
export class MarkerImage {
  constructor(url: string, size?: Size, origin?: Point, anchor?: Point, scaledSize?: Size) {
    Object.assign(this, { url, size, origin, anchor, scaledSize });
  }
}

export class Marker extends MVCObject {
  static readonly MAX_ZINDEX = 1_000_000;

  readonly #element = createElement('div', {
    position: 'absolute',
    width: 'max-content',
    touchAction: 'none',
  });
  readonly #view = new MarkerView(this.#element, {
    isAdvanced: false,
    state: () => this.#state(),
    moveTo: (position) => {
      const latLng = uncounted(() => new LatLng(position));
      this.set('position', latLng);
    },
    fire: (name, domEvent) => this.#fire(name, domEvent),
  });
  #anchor = '';

  static {
    defineAccessors(this.prototype, DEFAULTS);
  }

  constructor(options?: object | null) {
    super();
    for (const [type, names] of Object.entries(FORWARDED_EVENTS)) {
      this.#element.addEventListener(type, (event) => names.forEach((name) => this.#fire(name, event)));
    }
    this[ON_CHANGE]('icon');
    this.setValues(options);
  }

  override set(key: string, value: unknown): void {
    checkOption(OPTION_TYPES, key, value);
    if (key === 'map') sceneOf(value);
    super.set(key, key === 'position' && value != null ? toLatLng(value, 'setPosition') : value);
  }

  setOptions(options?: object | null): void {
    this.setValues(options);
  }

  override [ON_CHANGE](key: string): void {
    if (key === 'map') this.#view.setScene(sceneOf(read(this, 'map')));
    if (key === 'icon' || key === 'label') {
      const label = read<string | google.maps.MarkerLabel>(this, 'label');
      const { picture, anchor } = drawIcon(
        read(this, 'icon'),
        typeof label === 'string' ? label : label?.text,
      );
      this.#element.replaceChildren(picture);
      this.#anchor = anchor;
    }
    Object.assign(this.#element.style, {
      opacity: read(this, 'opacity') ?? '',
      pointerEvents: this.#view.isInteractive ? 'auto' : 'none',
    });
    this.#view.invalidate();
  }

  #state(): MarkerState {
    const isVisible = read(this, 'visible') !== false;
    return {
      position: (isVisible && read<LatLng>(this, 'position')?.toJSON()) || null,
      isClickable: read(this, 'clickable') !== false,
      isDraggable: read(this, 'draggable') === true,
      label: read<string>(this, 'title') || 'Marker',
      zIndex: read<number>(this, 'zIndex'),
      anchor: this.#anchor,
      cursor: read<string>(this, 'cursor'),
    };
  }

  #fire(name: string, domEvent: Event): void {
    const { position } = this.#state();
    if (position) trigger(this, name, new MapMouseEvent(position, domEvent));
  }
}
