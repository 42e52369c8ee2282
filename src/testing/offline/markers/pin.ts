import { createElement, createSvg } from '../dom.js';

const PIN_PATH =
  'M13 .5A12.5 12.5 0 0 0 .5 13C.5 22 10 26 13 36.5 16 26 25.5 22 25.5 13A12.5 12.5 0 0 0 13 .5Z';
const PIN_SIZE = { width: 26, height: 37 };
const OPTION_NAMES = ['background', 'borderColor', 'glyph', 'glyphColor', 'glyphSrc', 'glyphText', 'scale'];

type PinOptions = google.maps.marker.PinElementOptions;

function createGlyph({ glyph, glyphSrc, glyphText }: PinOptions): Node | string | undefined {
  const source = glyphSrc ?? (glyph instanceof URL ? glyph : undefined);
  if (source) return Object.assign(createElement('img', { width: '60%' }), { src: String(source), alt: '' });
  return glyphText ?? (glyph as Element | string | null) ?? undefined;
}

export function drawPin(options: PinOptions = {}): HTMLElement {
  const scale = options.scale ?? 1;
  const [width, height] = [PIN_SIZE.width * scale, PIN_SIZE.height * scale];
  const color = options.glyphColor ?? '#b31412';
  const glyph = createGlyph(options);
  const picture = createSvg(
    'svg',
    { width, height, viewBox: '0 0 26 37', display: 'block', 'aria-hidden': 'true' },
    createSvg('path', {
      d: PIN_PATH,
      fill: options.background ?? '#ea4335',
      stroke: options.borderColor ?? '#c5221f',
    }),
  );
  if (glyph === undefined) picture.append(createSvg('circle', { cx: 13, cy: 13, r: 4.5, fill: color }));
  const head = createElement(
    'div',
    {
      position: 'absolute',
      inset: '0 0 30%',
      display: 'grid',
      placeItems: 'center',
      color,
      fontSize: '14px',
    },
    glyph ?? '',
  );
  return createElement('div', { position: 'relative', width: `${width}px` }, picture, head);
}

export class PinElement extends HTMLElement {
  readonly #options: PinOptions;
  readonly #shadow = this.attachShadow({ mode: 'closed' });

  static {
    for (const name of OPTION_NAMES) {
      Object.defineProperty(this.prototype, name, {
        get(this: PinElement) {
          return Reflect.get(this.#options, name) ?? null;
        },
        set(this: PinElement, value: unknown) {
          Reflect.set(this.#options, name, value);
          this.#shadow.replaceChildren(drawPin(this.#options));
        },
      });
    }
  }

  constructor(options?: PinOptions) {
    super();
    this.#options = { ...options };
    this.#shadow.append(drawPin(this.#options));
  }

  get element(): this {
    return this;
  }
}
