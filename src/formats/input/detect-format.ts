import { FormatError, quote } from '../format-error.js';
import type { AnyReadFormat } from '../types.js';
import { findHexWkb, looksLikeHexWkb } from '../wkb/wkb-header.js';
import { DECLARATION } from './loosen-json.js';

/** 'json' stands for whichever format its structure shows once it is parsed. */
export type TextFormat = Exclude<AnyReadFormat, 'kmz' | 'shapefile'> | 'json';

/** Characters. Enough to get past comments and licence headers. */
const START_LENGTH = 65_536;

const WKT_TYPES =
  '(?:MULTI)?(?:POINT|LINESTRING|POLYGON|CURVE|SURFACE)|GEOMETRYCOLLECTION|LINEARRING|' +
  'CIRCULARSTRING|COMPOUNDCURVE|CURVEPOLYGON|POLYHEDRALSURFACE|TRIANGLE|TIN';
const WKT_START = new RegExp(`^(?:SRID ?=|(?:${WKT_TYPES}) ?(?:ZM|Z|M)? ?(?:\\(|EMPTY\\b))`, 'i');
/** Among other words, "Point (north)" and "Point (2)" are not WKT: two numbers or another type must follow. */
export const WKT_AMONG_TEXT = new RegExp(
  `\\b(?:SRID=-?\\d+;\\s*)?(?:${WKT_TYPES}) ?(?:ZM|Z|M)? ?\\([\\s(]*` +
    `(?:[-+]?[\\d.]+(?:e[-+]?\\d+)?\\s+[-+]?[\\d.]|${WKT_TYPES})`,
  'i',
);
const SQL = /\bST_\w+\s*\(|GeomFrom\w+\s*\(|::geo(?:metry|graphy)\b|^[ \t]*INSERT\s+INTO\b/im;
const SQL_START = /^(?:--|\/\*|(?:SELECT|INSERT|UPDATE|CREATE|SET|BEGIN|WITH)[\s;]|ST_)/i;
const GEOJSON_IN_SQL = /['$]\s*\{\s*\\?"(?:type|coordinates|crs|bbox|geometry)\\?"/;

const KML_SIGN = /<(?:[\w.-]+:)?(?:kml|Placemark|NetworkLink)[\s/>]/i;
/** A pasted fragment may start at any of these, but other languages have such elements too. */
const KML_FRAGMENT_ROOT =
  /^(?:Document|Folder|Multi\w+|Point|LineString|LinearRing|Polygon|\w+BoundaryIs|coordinates|Track|Style\w*)$/i;
const GPX_SIGN = /<(?:[\w.-]+:)?(?:gpx|wpt|rte|trk|trkseg)[\s/>]/i;
const GML_SIGN = /<gml:|opengis\.net\/gml/;

const FORMATS_BY_EXTENSION = new Map<string, TextFormat>([
  ['geojson', 'json'],
  ['geojsonl', 'json'],
  ['topojson', 'json'],
  ['json', 'json'],
  ['kml', 'kml'],
  ['gpx', 'gpx'],
  ['wkt', 'wkt'],
  ['wkb', 'wkb'],
  ['csv', 'csv'],
  ['tsv', 'csv'],
  ['polyline', 'polyline'],
]);

export function unknownFormatError(finding: string): FormatError {
  const known =
    'GeoJSON, KML, KMZ, GPX, WKT, WKB, CSV, zipped Shapefiles, TopoJSON, Esri JSON, ' +
    'arrays of { lat, lng }, encoded polylines and area lists can be read.';
  return new FormatError('unknown-format', `${finding} ${known}`);
}

export const extensionOf = (name = ''): string => name.slice(name.lastIndexOf('.') + 1).toLowerCase();

export const formatOfName = (name: string | undefined): TextFormat | undefined =>
  FORMATS_BY_EXTENSION.get(extensionOf(name));

export const looksLikeWkt = (text: string): boolean =>
  WKT_START.test(text.slice(0, 200).replace(/\s+/g, ' '));

function detectXml(start: string): TextFormat {
  const markup = start.replace(/<!--[^]*?(?:-->|$)/g, '');
  const [rootTag = '', root] = /<(?:[\w.-]+:)?([\w.-]+)[^>]*/.exec(markup) ?? [];
  if (root?.toLowerCase() === 'html') throw unknownFormatError('This is a web page, not the file it offers.');
  const kmlAt = markup.search(KML_SIGN);
  const gpxAt = markup.search(GPX_SIGN);
  if (gpxAt >= 0 && (kmlAt < 0 || gpxAt < kmlAt)) return 'gpx';
  if (kmlAt >= 0 || root === undefined) return 'kml';
  if (GML_SIGN.test(markup)) throw unknownFormatError('This XML is GML, and neither KML nor GPX.');
  const isForeign = /\sxmlns=|\ssrsName=/.test(rootTag) && !/kml/i.test(rootTag);
  if (KML_FRAGMENT_ROOT.test(root) && !isForeign) return 'kml';
  throw unknownFormatError(`This XML starts with ${quote(root)}, and is neither KML nor GPX.`);
}

/** Encoded polylines use only the characters from ? to ~, which leave out digits, spaces and commas. */
function looksEncoded(start: string): boolean {
  if (/[^?-~\s]|\S[ \t]+\S/.test(start)) return false;
  // A line ends in a character up to ^ unless it is cut short, so a plain word is not one.
  const isWord = /^[A-Z]?[a-z]+(\s|$)/.test(start);
  return !isWord && /[^[\]{}\s]/.test(start);
}

/** Also when it is a string that holds JSON, or the value in a line of code. */
function looksLikeJson(start: string): boolean {
  const isStringified = /^"[\\"]*[[{][\s[{]*(?:\\|-?\d[^"]*\]"\s*$)/.test(start);
  return (
    isStringified || start.startsWith('\x1e') || /^(\{|\[\s*[[\]{"])/.test(start.replace(DECLARATION, ''))
  );
}

export function isSql(text: string): boolean {
  const start = text.trimStart().slice(0, START_LENGTH);
  return SQL.test(start) && !looksLikeJson(start);
}

/** A geometry within SQL or other code. In a table, it would start its cell. */
function detectWithinCode(start: string): TextFormat | undefined {
  const wktAt = start.search(WKT_AMONG_TEXT);
  const before = start.slice(Math.max(wktAt - 20, 0), Math.max(wktAt, 0));
  const startsCell = /[\n\r\t,;|] *"?\s*$|^"\s*$/.test(before);
  const isOnFirstLine = !/[\r\n]/.test(start.slice(0, wktAt));
  const mayBeHeader = /^(?:'\w[^'\r\n]*'|[^'\r\n]*)[,;\t|]/.test(start) && !SQL_START.test(start);
  if (wktAt >= 0 && !startsCell && (isOnFirstLine || !mayBeHeader)) return 'wkt';
  if (!SQL.test(start) || mayBeHeader) return undefined;
  if (wktAt >= 0) return 'wkt';
  if (findHexWkb(start).length > 0) return 'wkb';
  if (GEOJSON_IN_SQL.test(start)) return 'geojson';
  throw unknownFormatError('This is SQL, with no WKT, WKB or GeoJSON in it.');
}

/** The format that the text's content points to, or undefined when nothing does. */
export function detectFormat(text: string): TextFormat | undefined {
  const start = text.trimStart().slice(0, START_LENGTH);
  // Python prints a geometry as <POLYGON ((…))>.
  if (start.startsWith('<') && !looksLikeWkt(start.slice(1))) return detectXml(start);
  if (looksLikeWkt(start)) return 'wkt';
  if (looksLikeHexWkb(start.split(/[\r\n]/, 1)[0].trim())) return 'wkb';
  // An encoded polyline may begin with a bracket, so it is ruled out before JSON.
  if (looksEncoded(start.replace(/^"(.*?)("\s*)?$/, '$1'))) return 'polyline';
  if (looksLikeJson(start)) return 'json';
  return detectWithinCode(start) ?? (/[\d,;\t]/.test(start) ? 'csv' : undefined);
}
