import { sameData } from '../../base/data.js';
import type { ShapeStyle } from '../../shapes/types.js';
import { quote } from '../format-error.js';
import type { Source } from '../input/to-degrees.js';
import type { Figure } from '../types.js';
import { keepElement, type KeptElement } from '../xml/kept-element.js';
import { attributeOf, childNamed, childrenNamed, type XmlElement } from '../xml/parse-xml.js';
import type { KmlOrigin } from './kept-kml.js';
import { isGeometry } from './parse-geometry.js';

const KINDS_BY_ELEMENT = new Map<string, Figure['kind']>([
  ['point', 'point'],
  ['linestring', 'polyline'],
  ['linearring', 'polyline'],
  ['track', 'polyline'],
  ['polygon', 'polygon'],
]);
const SETTINGS = ['extrude', 'tessellate', 'altitudemode', 'altitudeoffset', 'draworder'];
/** `parseGeometries` reads these elements. It warns that a track's times and sensor data are left out. */
const READ_WITH_GEOMETRY = ['coordinates', 'coord', 'when', 'extendeddata'];
/** These elements are written from the shape's properties, so they do not need to be kept. */
const REWRITTEN = ['name', 'description', 'extendeddata'];

/** Lines and polygons are always written with `tessellate` on, so that setting does not need to be kept. */
const isSetting = ({ name, text }: XmlElement): boolean =>
  SETTINGS.includes(name) && !(name === 'tessellate' && text.trim() === '1');

const isDefault = ({ name, text }: XmlElement): boolean =>
  name === 'tessellate' || /^(?:0|clampToGround)?$/.test(text.trim());

/** Warns of the content of a geometry that will be lost on saving. */
function warnOfDropped(
  geometry: XmlElement,
  source: Source,
  keepsSettings = KINDS_BY_ELEMENT.has(geometry.name),
): void {
  const warn = (message: string): void => source.reading.warnOnce('skipped', message, source.place);
  for (const child of geometry.children) {
    const isBoundary = child.name.endsWith('boundaryis');
    if (child.name === 'model' || READ_WITH_GEOMETRY.includes(child.name)) continue;
    if (isBoundary || isGeometry(child))
      warnOfDropped(child, source, geometry.name.endsWith('boundaryis') ? false : undefined);
    else if (!SETTINGS.includes(child.name) || (!keepsSettings && !isDefault(child)))
      warn(`The ${quote(child.writtenName)} of a ${geometry.writtenName} was left out.`);
  }
}

function describeSettings(placemark: XmlElement, { reading, place }: Source): KmlOrigin['settings'] {
  const settings: KmlOrigin['settings'] = {};
  const visit = (geometry: XmlElement): void => {
    const kind = KINDS_BY_ELEMENT.get(geometry.name);
    if (!kind) return geometry.children.filter(isGeometry).forEach(visit);
    if (kind === 'polyline' && geometry.name !== 'linestring')
      reading.warnOnce(
        'repaired',
        `A ${geometry.writtenName} was read as a line, and is saved as a LineString.`,
        place,
      );
    const own = geometry.children.filter(isSetting).map((child) => keepElement(child, placemark.prefix));
    settings[kind] ??= own;
    if (sameData(settings[kind], own)) return;
    const message =
      'The parts of a placemark differ in altitude mode or extrusion. Only the first part’s were kept.';
    reading.warn('skipped', message, place);
  };
  placemark.children.filter(isGeometry).forEach(visit);
  return Object.values(settings).some(({ length }) => length > 0) ? settings : undefined;
}

function describeGeometryIds(placemark: XmlElement): KmlOrigin['geometryIds'] {
  const ids: Record<string, string[]> = {};
  const visit = (element: XmlElement): void => {
    if (isGeometry(element)) (ids[element.name] ??= []).push(attributeOf(element, 'id') ?? '');
    element.children.forEach(visit);
  };
  placemark.children.filter(isGeometry).forEach(visit);
  return Object.values(ids).flat().some(Boolean) ? ids : undefined;
}

/** An inline style without the settings that the shape's own style now holds. Undefined when none is left. */
function remainingStyle(style: KeptElement, figures: Figure[]): KeptElement | undefined {
  const kinds = new Set(figures.map(({ kind }) => kind));
  const taken = new Map([
    ['linestyle', kinds.has('polyline') || kinds.has('polygon') ? ['color', 'width'] : []],
    [
      'polystyle',
      kinds.has('polygon') ? ['color', 'fill', ...(kinds.has('polyline') ? [] : ['outline'])] : [],
    ],
    ['iconstyle', kinds.has('point') ? ['color'] : []],
  ]);
  const children = (style.children ?? []).flatMap((section) => {
    const names = taken.get(section.name.toLowerCase()) ?? [];
    const left = section.children?.filter(({ name }) => !names.includes(name.toLowerCase())) ?? [];
    return left.length > 0 ? { ...section, children: left } : [];
  });
  return children.length > 0 ? { name: 'Style', children } : undefined;
}

function describeData(placemark: XmlElement, { reading, place }: Source): string | undefined {
  const data = childNamed(placemark, 'extendeddata');
  if (childrenNamed(data, 'data').some((entry) => childNamed(entry, 'displayname'))) {
    reading.warnOnce('skipped', 'The display names of data fields were left out.', place);
  }
  if (data?.children.some(({ name }) => name !== 'data' && name !== 'schemadata')) {
    reading.warnOnce(
      'repaired',
      'Data in another program’s own elements is saved as plain Data fields.',
      place,
    );
  }
  const schemaData = childNamed(data, 'schemadata');
  return schemaData && attributeOf(schemaData, 'schemaurl');
}

/** The data that is needed to write a placemark as it was read. Empty when none is needed. */
export function describePlacemark(
  placemark: XmlElement,
  { figures, style, file }: { figures: Figure[]; style: ShapeStyle; file: string },
  source: Source,
): KmlOrigin {
  const elements = placemark.children
    .filter((child) => !isGeometry(child) && !REWRITTEN.includes(child.name))
    .flatMap((child) => {
      const kept = keepElement(child, placemark.prefix);
      return child.name === 'style' ? (remainingStyle(kept, figures) ?? []) : kept;
    });
  for (const geometry of placemark.children.filter(isGeometry)) {
    if (geometry.name !== 'model') warnOfDropped(geometry, source);
  }
  const settings = describeSettings(placemark, source);
  const schemaUrl = describeData(placemark, source);
  const geometryIds = describeGeometryIds(placemark);
  const origin: KmlOrigin = geometryIds ? { geometryIds } : {};
  if (elements.length > 0) origin.elements = elements;
  if (settings) origin.settings = settings;
  if (schemaUrl) origin.schemaUrl = schemaUrl;
  if (schemaUrl || childNamed(placemark, 'styleurl')) origin.file = file;
  if (childNamed(placemark, 'styleurl') && !childNamed(placemark, 'style')) {
    origin.sharedStyle = { ...style };
  }
  return origin;
}
