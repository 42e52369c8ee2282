import colorNames from 'color-name';

export interface Color {
  /** '#rrggbb' in lower case. */
  hex: string;
  /** From 0 to 1. */
  alpha: number;
}

export const toHexByte = (value: number): string =>
  Math.round(Math.min(Math.max(value, 0), 255))
    .toString(16)
    .padStart(2, '0');

const fromChannels = (channels: readonly number[], alpha: number): Color => ({
  hex: `#${channels.map(toHexByte).join('')}`,
  alpha,
});

function parseHex(digits: string): Color {
  const full = digits.length <= 4 ? digits.replace(/./g, '$&$&') : digits;
  return { hex: `#${full.slice(0, 6)}`, alpha: full.length === 8 ? parseInt(full.slice(6), 16) / 255 : 1 };
}

function hslChannels(hue: number, saturation: number, lightness: number): number[] {
  const reach = saturation * Math.min(lightness, 1 - lightness);
  return [0, 8, 4].map((offset) => {
    const sector = (((offset + hue / 30) % 12) + 12) % 12;
    return 255 * (lightness - reach * Math.max(-1, Math.min(sector - 3, 9 - sector, 1)));
  });
}

function parseFunction(name: string, list: string): Color | undefined {
  const parts = list.trim().split(/[\s,/]+/);
  const values = parts.map((part) => parseFloat(part));
  if (parts.length < 3 || parts.length > 4 || !values.every(Number.isFinite)) return undefined;
  const scaled = (index: number, whole: number): number =>
    parts[index].endsWith('%') ? (values[index] / 100) * whole : values[index];
  const alpha = parts.length === 4 ? Math.min(Math.max(scaled(3, 1), 0), 1) : 1;
  if (name === 'hsl') return fromChannels(hslChannels(values[0], values[1] / 100, values[2] / 100), alpha);
  return fromChannels([scaled(0, 255), scaled(1, 255), scaled(2, 255)], alpha);
}

/** Reads the CSS colours that Google Maps takes: hexadecimal, named, rgb() and hsl(). */
export function parseColor(value: unknown): Color | undefined {
  if (typeof value !== 'string') return undefined;
  const text = value.trim().toLowerCase();
  if (/^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/.test(text)) return parseHex(text.slice(1));
  if (text === 'transparent') return { hex: '#000000', alpha: 0 };
  if (Object.hasOwn(colorNames, text)) return fromChannels(colorNames[text as keyof typeof colorNames], 1);
  const call = /^(rgb|hsl)a?\(([^)]*)\)$/.exec(text);
  return call ? parseFunction(call[1], call[2]) : undefined;
}
