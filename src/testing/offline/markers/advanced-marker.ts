import { addListener, hasListeners, trigger, type Handler, type Listener } from '../core/events.js';
import { LatLng, LatLngAltitude, toFiniteLiteral, type Literal } from '../core/lat-lng.js';
import { read } from '../core/mvc-object.js';
import { counters, uncounted } from '../counters.js';
import { CollisionBehavior } from '../enums.js';
import { checkOption, InvalidValueError, unsupported, warnOnce, type OptionTypes } from '../errors.js';
import { MapMouseEvent } from '../map/mouse-event.js';
import { sceneOf } from '../map/scene.js';
import { release } from '../profile.js';
import { answers } from '../unknowns.js';
import { MarkerView, type MarkerEventName, type MarkerState } from './marker-view.js';
import { PinElement } from './pin.js';

const DEFAULTS = {
  anchorLeft: '-50%',
  anchorTop: '-100%',
  collisionBehavior: 'REQUIRED',
  gmpClickable: false,
  gmpDraggable: false,
  zIndex: null as number | null,
};
const OPTION_TYPES: OptionTypes = {
  anchorLeft: 'string',
  anchorTop: 'string',
  gmpClickable: 'boolean',
  gmpDraggable: 'boolean',
  title: 'string',
  zIndex: 'number',
};
const OPTION_NAMES = [...Object.keys(DEFAULTS), 'content', 'position', 'title', 'map'];

// A `:host` rule gives way to any style that the page sets on the marker.
const hostStyle = new CSSStyleSheet();
hostStyle.replaceSync(`
  :host {
    position: absolute; left: 0; top: 0; width: max-content;
    pointer-events: ${answers.passiveMarkerBlocksMap ? 'auto' : 'none'};
  }
  :host([role='button']) { pointer-events: auto; cursor: pointer; touch-action: none; }
`);

const mapsWithoutId = new WeakSet<object>();

export class AdvancedMarkerClickEvent extends Event {
  constructor() {
    super('gmp-click', { bubbles: true });
  }
}

function checkSetting(name: string, value: unknown): void {
  checkOption(OPTION_TYPES, name, value);
  if (value == null) return;
  if (name.startsWith('anchor') && !CSS.supports('translate', `${value} 0`)) {
    throw new InvalidValueError(`${name}: ${value} is not a CSS length or percentage`);
  }
  if (name !== 'collisionBehavior') return;
  if (!Object.hasOwn(CollisionBehavior, String(value))) {
    throw new InvalidValueError(`collisionBehavior: ${value} is not an accepted value`);
  }
  if (value === CollisionBehavior.OPTIONAL_AND_HIDES_LOWER_PRIORITY)
    unsupported('hiding markers that collide');
}

export class AdvancedMarkerElement extends HTMLElement {
  static readonly observedAttributes = ['title'];

  readonly #settings = { ...DEFAULTS };
  readonly #slot = document.createElement('slot');
  readonly #view = new MarkerView(this, {
    state: () => this.#state(),
    moveTo: (position) => this.#moveTo(new LatLngAltitude(position)),
    fire: (name, domEvent) => this.#fire(name, domEvent),
  });
  #position: LatLngAltitude | null = null;
  #map: unknown = null;

  static {
    for (const name of Object.keys(DEFAULTS) as (keyof typeof DEFAULTS)[]) {
      Object.defineProperty(this.prototype, name, {
        configurable: true,
        get(this: AdvancedMarkerElement) {
          return this.#settings[name];
        },
        set(this: AdvancedMarkerElement, value: unknown) {
          checkSetting(name, value);
          Reflect.set(this.#settings, name, value ?? DEFAULTS[name]);
          this.#view.invalidate();
        },
      });
    }
  }

  constructor(options: Record<string, unknown> = {}) {
    super();
    const unknown = Object.keys(options).find((name) => !OPTION_NAMES.includes(name));
    if (unknown) throw new InvalidValueError(`AdvancedMarkerElement: unknown property ${unknown}`);
    checkOption(OPTION_TYPES, 'title', options.title);
    const shadow = this.attachShadow({ mode: 'closed' });
    shadow.adoptedStyleSheets = [hostStyle];
    shadow.append(this.#slot);
    for (const name of OPTION_NAMES) {
      if (options[name] != null) Reflect.set(this, name, options[name]);
    }
    counters.advancedMarkersMade++;
  }

  get element(): this {
    return this;
  }

  get content(): Node {
    return this.firstChild ?? this.#defaultPin();
  }

  set content(content: Node | null | undefined) {
    if (content != null && !(content instanceof Node)) {
      throw new InvalidValueError('AdvancedMarkerElement: content: not an instance of Node');
    }
    this.replaceChildren(...(content ? [content] : []));
    this.#view.invalidate();
  }

  /** A new object each time, of the type that the profile's version gives. */
  get position(): LatLng | Literal | null {
    const position = this.#position;
    if (!position || position.altitude !== 0 || release.markerPositionType === 'LatLngAltitude') {
      return position && new LatLngAltitude(position);
    }
    const { lat, lng } = position;
    return release.markerPositionType === 'LatLng' ? uncounted(() => new LatLng(lat, lng)) : { lat, lng };
  }

  set position(position: LatLng | Literal | null | undefined) {
    if (position != null) toFiniteLiteral(position, 'AdvancedMarkerElement: position');
    this.#moveTo(position ? new LatLngAltitude(position) : null);
    this.#view.pointerDrag?.onWrite();
  }

  get map(): unknown {
    return this.#map;
  }

  set map(map: unknown) {
    const scene = sceneOf(map);
    counters.advancedMarkersOnMap += Number(map != null) - Number(this.#map != null);
    this.#map = map ?? null;
    const hasMapId = scene && Boolean(read(scene.map, 'mapId'));
    if (scene && !hasMapId && !mapsWithoutId.has(scene)) {
      mapsWithoutId.add(scene);
      console.error('The map has no valid Map ID, so it cannot show Advanced Markers.');
    }
    this.#view.setScene(hasMapId ? scene : undefined);
  }

  addListener(name: string, handler: Handler): Listener {
    if (release.deprecatesMarkerAddListener) {
      warnOnce(
        '<gmp-advanced-marker>: addListener() is deprecated. Use addEventListener() with gmp- events.',
      );
    }
    this.#view.invalidate();
    return addListener(this, name, handler);
  }

  attributeChangedCallback(): void {
    this.#view.invalidate();
  }

  connectedCallback(): void {
    if (!this.firstChild) this.#defaultPin();
  }

  override remove(): void {
    super.remove();
    // The view also calls this, once it has left its scene.
    if (this.#view.scene?.markers.has(this.#view)) this.map = null;
  }

  /** As the slot's fallback, the pin shows only while the marker has no children. */
  #defaultPin(): Node {
    return this.#slot.firstChild ?? this.#slot.appendChild(new PinElement());
  }

  #moveTo(position: LatLngAltitude | null): void {
    this.#position = position;
    this.#view.invalidate();
  }

  #state(): MarkerState {
    const { anchorLeft, anchorTop, gmpClickable, gmpDraggable, zIndex } = this.#settings;
    const isClickable = gmpClickable || (release.hasLegacyMarkerEvents && hasListeners(this, 'click'));
    const isNamelessPin = !this.firstChild && (isClickable || gmpDraggable);
    return {
      position: this.#position,
      isClickable,
      isDraggable: gmpDraggable && !this.#position?.altitude,
      label: this.title || (isNamelessPin ? 'Marker' : ''),
      zIndex,
      anchor: `${anchorLeft}, ${anchorTop}`,
    };
  }

  #fire(name: MarkerEventName, domEvent: Event): void {
    if (release.hasLegacyMarkerEvents && this.#position) {
      trigger(this, name, new MapMouseEvent(this.#position, domEvent));
    }
    if (name === 'click') {
      if (this.#settings.gmpClickable) this.dispatchEvent(new AdvancedMarkerClickEvent());
    } else if (release.hasGmpDragEvents) {
      this.dispatchEvent(new Event(`gmp-${name}`, { bubbles: answers.gmpEventsBubble }));
    }
  }
}
