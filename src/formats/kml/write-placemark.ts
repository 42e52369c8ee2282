import type { Position } from '../../geometry/position.js';
import { isSameJson, partOf } from '../json-value.js';
import { decimalText } from '../output/decimal-text.js';
import type { Feature } from '../output/feature.js';
import { takeText } from '../output/flat-properties.js';
import { plainFigures } from '../output/plain-figure.js';
import { ID_COLUMN } from '../shape-columns.js';
import type { Figure } from '../types.js';
import { keptElementsIn, type KeptElement, type KeptWriter } from '../xml/kept-element.js';
import { element, textElement } from '../xml/xml-markup.js';
import { TEXT_FIELDS, TIME_FIELDS, type KmlOrigin } from './kept-kml.js';
import { inlineStyle, inOrderOf } from './write-style.js';

/** The order that KML's schema sets. */
const PLACEMARK_ORDER = (
  'name visibility open atom:author atom:link address xal:AddressDetails phoneNumber Snippet snippet description ' +
  'Camera LookAt TimeStamp TimeSpan styleUrl StyleMap Style Region Metadata ExtendedData'
).split(' ');
const SETTING_ORDER = ['gx:altitudeOffset', 'extrude', 'tessellate', 'altitudeMode', 'gx:altitudeMode'];
/** Makes edges follow the ground rather than cut through it. */
const TESSELLATE = { name: 'tessellate', text: '1' };

/** What all the placemarks of one file share. */
export interface KmlOutput {
  writer: KeptWriter;
  /** The file's styles and schemas, by the address that refers to each: '#id'. */
  shared: Map<string, KeptElement>;
  /** The checksum of the file that they came from. */
  file: string | undefined;
  /** Those of the elements within placemarks so far. */
  ids: Set<string>;
}

const findShared = (
  address: string | undefined,
  origin: KmlOrigin,
  output: KmlOutput,
): KeptElement | undefined => (origin.file === output.file ? output.shared.get(address ?? '') : undefined);

function writeCoordinates(path: Position[]): string {
  const writeTuple = ({ lat, lng, altitude }: Position): string =>
    `${decimalText(lng)},${decimalText(lat)}${altitude === undefined ? '' : `,${decimalText(altitude)}`}`;
  return element('coordinates', path.map(writeTuple).join(' '));
}

function writeBoundaries(rings: Position[][]): string {
  const writeRing = (ring: Position[], index: number): string =>
    element(
      index === 0 ? 'outerBoundaryIs' : 'innerBoundaryIs',
      element('LinearRing', writeCoordinates(ring)),
    );
  return rings.map(writeRing).join('');
}

function writeGeometry(figures: Figure[], origin: KmlOrigin, writer: KeptWriter): string {
  const members = figures.flatMap((figure) => {
    const kept = keptElementsIn(origin.settings?.[figure.kind]);
    if (figure.kind !== 'point' && !kept.some(({ name }) => name === TESSELLATE.name)) kept.push(TESSELLATE);
    const settings = inOrderOf(SETTING_ORDER, kept)
      .map((setting) => writer.write(setting))
      .join('');
    if (figure.kind === 'point') return element('Point', settings + writeCoordinates([figure.position]));
    if (figure.kind === 'polyline') return element('LineString', settings + writeCoordinates(figure.path));
    return figure.parts.map((rings) => element('Polygon', settings + writeBoundaries(rings)));
  });
  return members.length === 1 ? members[0] : element('MultiGeometry', members.join(''));
}

/** The pieces and copies of a shape share its kept elements, but an id may stand only once in a file. */
function withUnusedIds(kept: KeptElement, ids: Set<string>): KeptElement {
  const { id, ...others } = kept.attributes ?? {};
  const attributes = id !== undefined && ids.has(id) ? others : kept.attributes;
  if (id !== undefined) ids.add(id);
  return { ...kept, attributes, children: kept.children?.map((child) => withUnusedIds(child, ids)) };
}

/** An element whose text was read as a property gets the text that the property has now, or goes with it. */
function withCurrentText(kept: KeptElement, texts: Map<string, string>): KeptElement[] {
  const name = kept.name.toLowerCase();
  const times = TIME_FIELDS.filter(({ owner }) => owner === name);
  if (times.length > 0) {
    const children = times
      .map((time) => ({ name: time.name, text: takeText(texts, time.key) }))
      .filter(({ text }) => text);
    return children.length > 0 ? [{ ...kept, children }] : [];
  }
  const key = TEXT_FIELDS.find((field) => field.toLowerCase() === name);
  if (key === undefined) return [kept];
  const text = takeText(texts, key);
  return text || !kept.text ? [{ ...kept, text }] : [];
}

function styleElements(
  { shapes }: Feature,
  kept: KeptElement[],
  origin: KmlOrigin,
  output: KmlOutput,
): KeptElement[] {
  const link = kept.find(({ name }) => name === 'styleUrl');
  const isShared = findShared(link?.text, origin, output) !== undefined;
  if (link && isShared && shapes.every(({ style = {} }) => isSameJson(style, origin.sharedStyle)))
    return [link];
  const links = link && (isShared || /^https?:/.test(link.text ?? '')) ? [link] : [];
  return [
    ...links,
    ...inlineStyle(
      shapes,
      kept.find(({ name }) => name === 'Style'),
      isShared,
    ),
  ];
}

/** Takes the fields of the placemark's schema, if the file still has that. */
function writeSchemaData(texts: Map<string, string>, origin: KmlOrigin, output: KmlOutput): string {
  const { schemaUrl } = origin;
  const fields = findShared(schemaUrl, origin, output)?.children ?? [];
  const data = fields.map(({ attributes: { name = '' } = {} }) =>
    textElement('SimpleData', takeText(texts, name), { name }),
  );
  return data.some(Boolean) ? element('SchemaData', data.join(''), { schemaUrl }) : '';
}

function writeData(texts: Map<string, string>, origin: KmlOrigin, output: KmlOutput): string {
  const schemaData = writeSchemaData(texts, origin, output);
  const data = [...texts].map(([name, text]) =>
    element('Data', textElement('value', text) || '<value/>', { name }),
  );
  return data.length > 0 || schemaData ? element('ExtendedData', data.join('') + schemaData) : '';
}

/** `texts` are the feature's flat properties, but for its folder. */
export function writePlacemark(feature: Feature, texts: Map<string, string>, output: KmlOutput): string {
  const origin: KmlOrigin = partOf(feature.shapes[0].origin, 'kml');
  const kept = keptElementsIn(origin.elements).map((given) => withUnusedIds(given, output.ids));
  // Only some ids are XML names; the others go with the data.
  const id = /^[a-z_][\w.-]*$/i.test(texts.get(ID_COLUMN) ?? '') ? takeText(texts, ID_COLUMN) : undefined;
  const elements = [
    ...['name', 'description']
      .map((name) => ({ name, text: takeText(texts, name) }))
      .filter(({ text }) => text),
    ...kept
      .filter(({ name }) => !/^(?:styleUrl|Style)$/i.test(name))
      .flatMap((other) => withCurrentText(other, texts)),
    ...styleElements(feature, kept, origin, output),
  ];
  const markup = inOrderOf(PLACEMARK_ORDER, elements).map((child) => output.writer.write(child));
  // Elements that the order does not name are extensions, which follow the data.
  const knownCount = elements.filter(({ name }) => PLACEMARK_ORDER.includes(name)).length;
  markup.splice(knownCount, 0, writeData(texts, origin, output));
  return element(
    'Placemark',
    markup.join('') + writeGeometry(plainFigures(feature, 'KML'), origin, output.writer),
    { id },
  );
}
