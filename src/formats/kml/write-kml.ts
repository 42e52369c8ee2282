import type { Position } from '../../geometry/position.js';
import type { Shape, ShapeStyle } from '../../shapes/types.js';
import { parseColor, toHexByte } from '../color.js';
import { decimalText } from '../output/decimal-text.js';
import type { Feature } from '../output/feature.js';
import { flatProperties, takeText } from '../output/flat-properties.js';
import { plainFigures } from '../output/plain-figure.js';
import { ID_COLUMN } from '../shape-columns.js';
import type { Figure } from '../types.js';
import { element, onLines, textElement, XML_DECLARATION } from '../xml/xml-markup.js';

/** Google Maps fills at this opacity unless told otherwise; KML's default would hide the ground. */
const DEFAULT_FILL_OPACITY = 0.3;
/** Makes edges follow the ground rather than cut through it. */
const TESSELLATE = '<tessellate>1</tessellate>';

function writeCoordinates(path: Position[]): string {
  const writeTuple = ({ lat, lng, altitude }: Position): string =>
    `${decimalText(lng)},${decimalText(lat)}${altitude === undefined ? '' : `,${decimalText(altitude)}`}`;
  return element('coordinates', path.map(writeTuple).join(' '));
}

function writePolygon(rings: Position[][]): string {
  const boundaries = rings.map((ring, index) =>
    element(
      index === 0 ? 'outerBoundaryIs' : 'innerBoundaryIs',
      element('LinearRing', writeCoordinates(ring)),
    ),
  );
  return element('Polygon', TESSELLATE + boundaries.join(''));
}

function writeGeometry(figures: Figure[]): string {
  const members = figures.flatMap((figure) => {
    if (figure.kind === 'point') return element('Point', writeCoordinates([figure.position]));
    if (figure.kind === 'polyline') return element('LineString', TESSELLATE + writeCoordinates(figure.path));
    return figure.parts.map(writePolygon);
  });
  return members.length === 1 ? members[0] : element('MultiGeometry', members.join(''));
}

function writeColor(css: string | undefined, opacity: number | undefined, defaultOpacity: number): string {
  if (css === undefined && opacity === undefined) return '';
  const { hex, alpha } = parseColor(css) ?? { hex: '#000000', alpha: 1 };
  const [red, green, blue] = [hex.slice(1, 3), hex.slice(3, 5), hex.slice(5)];
  return textElement('color', `${toHexByte(255 * alpha * (opacity ?? defaultOpacity))}${blue}${green}${red}`);
}

function writeStyle(shapes: Shape[]): string {
  const styleOf = (test: (kind: Shape['kind']) => boolean): ShapeStyle =>
    shapes.find(({ kind }) => test(kind))?.style ?? {};
  const point = styleOf((kind) => kind === 'point');
  const line = styleOf((kind) => kind !== 'point');
  const surface = styleOf((kind) => kind !== 'point' && kind !== 'polyline');
  const sections = {
    IconStyle: writeColor(point.fillColor, point.fillOpacity, 1),
    LineStyle:
      writeColor(line.strokeColor, line.strokeOpacity, 1) +
      textElement('width', line.strokeWeight?.toString()),
    PolyStyle: writeColor(surface.fillColor, surface.fillOpacity, DEFAULT_FILL_OPACITY),
  };
  const content = Object.entries(sections).map(([name, settings]) => settings && element(name, settings));
  return content.some(Boolean) ? element('Style', content.join('')) : '';
}

function writePlacemark(feature: Feature, texts: Map<string, string>): string {
  // Only some ids are XML names; the others go with the data.
  const id = /^[a-z_][\w.-]*$/i.test(texts.get(ID_COLUMN) ?? '') ? takeText(texts, ID_COLUMN) : undefined;
  const labels = ['name', 'description'].map((name) => textElement(name, takeText(texts, name)));
  const data = [...texts].map(([name, text]) =>
    element('Data', textElement('value', text) || '<value/>', { name }),
  );
  const content = [
    ...labels,
    writeStyle(feature.shapes),
    data.length > 0 ? element('ExtendedData', data.join('')) : '',
    writeGeometry(plainFigures(feature, 'KML')),
  ];
  return element('Placemark', content.join(''), { id });
}

export function writeKml(features: Feature[]): string {
  const runs: { folder: string | undefined; placemarks: string[] }[] = [];
  for (const feature of features) {
    const texts = flatProperties(feature.shapes[0]);
    const folder = takeText(texts, 'folder');
    if (runs.length === 0 || runs[runs.length - 1].folder !== folder) runs.push({ folder, placemarks: [] });
    runs[runs.length - 1].placemarks.push(writePlacemark(feature, texts));
  }
  const items = runs.flatMap(({ folder, placemarks }) =>
    folder ? element('Folder', textElement('name', folder) + onLines(placemarks)) : placemarks,
  );
  const content = onLines([element('Document', onLines(items))]);
  return `${XML_DECLARATION}\n${element('kml', content, { xmlns: 'http://www.opengis.net/kml/2.2' })}\n`;
}
