import type { ShapeStyle } from '../../shapes/types.js';
import { quote } from '../format-error.js';
import { parseTypedDecimal } from '../input/decimal.js';
import type { Source } from '../input/to-degrees.js';
import type { Figure } from '../types.js';
import { childNamed, childrenNamed, childText, type XmlElement } from '../xml/parse-xml.js';
import type { KmlDocument } from './kml-document.js';

/** The settings that shapes can show, as KML spells them. Later styles override earlier ones key by key. */
type Settings = Partial<
  Record<'lineColor' | 'width' | 'fillColor' | 'fill' | 'outline' | 'iconColor', string>
>;

const SETTING_PATHS = [
  ['lineColor', 'linestyle', 'color'],
  ['width', 'linestyle', 'width'],
  ['fillColor', 'polystyle', 'color'],
  ['fill', 'polystyle', 'fill'],
  ['outline', 'polystyle', 'outline'],
  ['iconColor', 'iconstyle', 'color'],
] as const;

/** Google Earth follows only one StyleMap. Longer chains are followed up to this limit, which also stops cycles. */
const LONGEST_CHAIN = 8;

/** Thousands of placemarks may share a style, so the settings of each style are cached. */
const settingsByStyle = new WeakMap<XmlElement, Settings>();

function settingsOfStyle(style: XmlElement, file: KmlDocument, source: Source, depth: number): Settings {
  let settings = settingsByStyle.get(style);
  if (settings) return settings;
  settings = {};
  if (style.name === 'stylemap') {
    const pairs = childrenNamed(style, 'pair');
    const normal = pairs.find((pair) => childText(pair, 'key')?.toLowerCase() === 'normal') ?? pairs[0];
    if (normal && depth < LONGEST_CHAIN) settings = settingsOfOwner(normal, file, source, depth + 1);
  } else {
    for (const [key, section, name] of SETTING_PATHS) {
      const text = childText(childNamed(style, section), name);
      if (text) settings[key] = text;
    }
  }
  settingsByStyle.set(style, settings);
  return settings;
}

function settingsOfOwner(owner: XmlElement, file: KmlDocument, source: Source, depth: number): Settings {
  const settings: Settings = {};
  const url = childText(owner, 'styleurl');
  const shared = url ? file.findStyle(url) : undefined;
  if (shared) Object.assign(settings, settingsOfStyle(shared.style, shared.file, source, depth));
  else if (url)
    source.reading.warnOnce('skipped', `The style ${quote(url)} is not in the file.`, source.place);
  for (const child of owner.children) {
    if (child.name !== 'style' && child.name !== 'stylemap') continue;
    Object.assign(settings, settingsOfStyle(child, file, source, depth));
  }
  return settings;
}

function parseKmlColor(text: string | undefined, source: Source): [string, number] | undefined {
  if (text === undefined) return undefined;
  const channels = /^#?([\da-f]{2})?([\da-f]{2})([\da-f]{2})([\da-f]{2})$/.exec(text.toLowerCase());
  if (!channels) {
    source.reading.warnOnce('skipped', `The colour ${quote(text)} is not aabbggrr.`, source.place);
    return undefined;
  }
  const [, alpha = 'ff', blue, green, red] = channels;
  // Use the shortest decimal that gives the same byte: 4d becomes 0.3, and not 0.30196.
  const byte = parseInt(alpha, 16);
  const percent = Math.round(byte / 2.55) / 100;
  const opacity = Math.round(percent * 255) === byte ? percent : Math.round(byte / 0.255) / 1000;
  return [`#${red}${green}${blue}`, opacity];
}

const isOff = (flag: string | undefined): boolean => flag === '0' || flag?.toLowerCase() === 'false';

/** A placemark's shared and inline styles, in Google Maps' terms, as far as they apply to its figures. */
export function readStyle(
  placemark: XmlElement,
  figures: Figure[],
  file: KmlDocument,
  source: Source,
): ShapeStyle {
  const settings = settingsOfOwner(placemark, file, source, 0);
  const kinds = new Set(figures.map(({ kind }) => kind));
  const style: ShapeStyle = {};
  if (kinds.has('polyline') || kinds.has('polygon')) {
    const stroke = parseKmlColor(settings.lineColor, source);
    if (stroke) [style.strokeColor, style.strokeOpacity] = stroke;
    const width = parseTypedDecimal(settings.width ?? '');
    if (width >= 0) style.strokeWeight = width;
  }
  if (kinds.has('polygon') || kinds.has('point')) {
    const fill = parseKmlColor(kinds.has('polygon') ? settings.fillColor : settings.iconColor, source);
    if (fill) [style.fillColor, style.fillOpacity] = fill;
  }
  if (kinds.has('polygon') && isOff(settings.fill)) style.fillOpacity = 0;
  if (kinds.has('polygon') && !kinds.has('polyline') && isOff(settings.outline)) style.strokeOpacity = 0;
  return style;
}
