import { FormatError, quote } from '../format-error.js';
import type { WriteFormat } from '../types.js';

/** Characters. Enough to get past comments and licence headers. */
const START_LENGTH = 65_536;

const WKT_TYPES =
  '(?:MULTI)?(?:POINT|LINESTRING|POLYGON|CURVE|SURFACE)|GEOMETRYCOLLECTION|LINEARRING|' +
  'CIRCULARSTRING|COMPOUNDCURVE|CURVEPOLYGON|POLYHEDRALSURFACE|TRIANGLE|TIN';
const WKT_START = new RegExp(`^(?:SRID ?=|(?:${WKT_TYPES}) ?(?:ZM|Z|M)? ?(?:\\(|EMPTY\\b))`, 'i');
const KML_ELEMENT =
  /<(?:[\w.-]+:)?(?:kml|Document|Folder|Placemark|NetworkLink|MultiGeometry|coordinates|Track)[\s/>]/i;
const GPX_ELEMENT = /<(?:[\w.-]+:)?(?:gpx|wpt|rte|trk|trkseg)[\s/>]/i;

const FORMATS_BY_EXTENSION = new Map<string, WriteFormat>([
  ['geojson', 'geojson'],
  ['json', 'geojson'],
  ['kml', 'kml'],
  ['gpx', 'gpx'],
  ['wkt', 'wkt'],
  ['csv', 'csv'],
  ['tsv', 'csv'],
  ['polyline', 'polyline'],
]);

export function unknownFormatError(finding: string): FormatError {
  const known = 'GeoJSON, KML, KMZ, GPX, WKT, CSV, encoded polylines and area lists can be read.';
  return new FormatError('unknown-format', `${finding} ${known}`);
}

export function formatOfName(name: string | undefined): WriteFormat | undefined {
  return FORMATS_BY_EXTENSION.get(name?.slice(name.lastIndexOf('.') + 1).toLowerCase() ?? '');
}

export const looksLikeWkt = (text: string): boolean =>
  WKT_START.test(text.slice(0, 200).replace(/\s+/g, ' '));

function detectXml(start: string): WriteFormat {
  const markup = start.replace(/<!--[^]*?(?:-->|$)/g, '');
  const root = /<([\w.:-]+)/.exec(markup)?.[1];
  if (root?.toLowerCase() === 'html') throw unknownFormatError('This is a web page, not the file it offers.');
  const kmlAt = markup.search(KML_ELEMENT);
  const gpxAt = markup.search(GPX_ELEMENT);
  if (gpxAt >= 0 && (kmlAt < 0 || gpxAt < kmlAt)) return 'gpx';
  if (kmlAt >= 0 || root === undefined) return 'kml';
  throw unknownFormatError(`This XML starts with ${quote(root)}, and is neither KML nor GPX.`);
}

/** Encoded polylines use only the characters from ? to ~, which leave out digits, spaces and commas. */
function looksEncoded(start: string): boolean {
  if (/[^?-~\s]|\S[ \t]+\S/.test(start)) return false;
  // A line ends in a character up to ^ unless it is cut short, so a plain word is not one.
  const isWord = /^[A-Z]?[a-z]+(\s|$)/.test(start);
  return !isWord && /[^[\]{}\s]/.test(start);
}

function isAreaList(start: string): boolean {
  if (!start.startsWith('[') || /"(geometry|coordinates|features)"\s*:/.test(start)) return false;
  return /^\[\s*\]\s*$/.test(start) || /"(latitude|longitude)"\s*:/.test(start);
}

/** The format that the text's content points to, or undefined when nothing does. */
export function detectFormat(text: string): WriteFormat | undefined {
  const start = text.trimStart().slice(0, START_LENGTH);
  if (start.startsWith('<')) return detectXml(start);
  if (isAreaList(start)) return 'areas';
  if (looksLikeWkt(start)) return 'wkt';
  // An encoded polyline may begin with a bracket, so it is ruled out before JSON.
  if (looksEncoded(start.replace(/^"(.*?)("\s*)?$/, '$1'))) return 'polyline';
  if (start.startsWith('\x1e') || /^(\{|\[\s*[[{"])/.test(start)) return 'geojson';
  return /[\d,;\t]/.test(start) ? 'csv' : undefined;
}
