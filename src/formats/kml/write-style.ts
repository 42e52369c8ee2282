import { dimensionOf } from '../../shapes/kinds/kinds.js';
import type { Shape, ShapeStyle } from '../../shapes/types.js';
import { parseColor, toHexByte } from '../color.js';
import type { KeptElement } from '../xml/kept-element.js';

/** This is the default of Google Maps. KML's default is opaque, and would hide the map. */
const DEFAULT_FILL_OPACITY = 0.3;
/** KML's schema sets the order of a style's sections, and of the settings in each. */
const SECTIONS = ['IconStyle', 'LabelStyle', 'LineStyle', 'PolyStyle', 'BalloonStyle', 'ListStyle'];
const SETTINGS = ['color', 'colorMode', 'width', 'fill', 'outline'];

type Settings = Record<string, string | undefined>;

/** Sorts elements by a list of names. Elements that are not in the list come last, in their original order. */
export function inOrderOf(names: string[], elements: KeptElement[]): KeptElement[] {
  const rankOf = ({ name }: KeptElement): number =>
    names.includes(name) ? names.indexOf(name) : names.length;
  return elements.sort((a, b) => rankOf(a) - rankOf(b));
}

function toKmlColor(
  css: string | undefined,
  opacity: number | undefined,
  defaultOpacity: number,
): string | undefined {
  if (css === undefined && opacity === undefined) return undefined;
  const { hex, alpha } = parseColor(css) ?? { hex: '#000000', alpha: 1 };
  const [red, green, blue] = [hex.slice(1, 3), hex.slice(3, 5), hex.slice(5)];
  return `${toHexByte(255 * alpha * (opacity ?? defaultOpacity))}${blue}${green}${red}`;
}

function settingsOf(shapes: Shape[], overridesShared: boolean): Record<string, Settings | undefined> {
  const styleOf = (...dimensions: number[]): ShapeStyle =>
    shapes.find((shape) => dimensions.includes(dimensionOf(shape)))?.style ?? {};
  const [point, line, surface] = [styleOf(0), styleOf(1, 2), styleOf(2)];
  // The shared style may turn off the fill or the outline, so turn them on when they should be visible.
  const switchOn = (opacity: number | undefined): string | undefined =>
    overridesShared && opacity ? '1' : undefined;
  return {
    IconStyle: { color: toKmlColor(point.fillColor, point.fillOpacity, 1) },
    LineStyle: {
      color: toKmlColor(line.strokeColor, line.strokeOpacity, 1),
      width: line.strokeWeight?.toString(),
    },
    PolyStyle: {
      color: toKmlColor(surface.fillColor, surface.fillOpacity, DEFAULT_FILL_OPACITY),
      fill: switchOn(surface.fillOpacity),
      outline: switchOn(surface.strokeOpacity),
    },
  };
}

/** The inline style of a feature's shapes, merged with the kept parts of its original style. */
export function inlineStyle(
  shapes: Shape[],
  kept: KeptElement | undefined,
  overridesShared: boolean,
): KeptElement[] {
  const own = settingsOf(shapes, overridesShared);
  const children = SECTIONS.flatMap((section) => {
    const settings = own[section] ?? {};
    const written = Object.entries(settings).flatMap(([name, text]) => (text ? { name, text } : []));
    const others = kept?.children?.find(({ name }) => name === section)?.children ?? [];
    const all = [
      ...written,
      ...others.filter(({ name }) => !written.some((setting) => setting.name === name)),
    ];
    return all.length > 0 ? { name: section, children: inOrderOf(SETTINGS, all) } : [];
  });
  return children.length > 0 ? [{ name: 'Style', children }] : [];
}
