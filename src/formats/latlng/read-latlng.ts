import { HALF_CIRCUMFERENCE } from '../../shapes/check-values.js';
import type { ShapeBase } from '../../shapes/types.js';
import { geometryIn, type CellGeometry } from '../csv/cell-geometry.js';
import { readGeometryCell } from '../csv/read-geometry-cell.js';
import { FormatError, quote, WHOLE_INPUT } from '../format-error.js';
import { toId } from '../geojson/feature-details.js';
import { readGeoJson } from '../geojson/read-geojson.js';
import { addFigures } from '../input/add-feature.js';
import { unknownFormatError } from '../input/detect-format.js';
import { reportAfterParsing } from '../input/parse-json.js';
import type { Reading } from '../input/reading.js';
import type { Source } from '../input/to-degrees.js';
import { isJsonObject, without, type JsonObject } from '../json-value.js';
import type { Figure } from '../types.js';
import {
  depthOf,
  figuresOfValue,
  isBounds,
  isGeoJsonGeometry,
  isLatLng,
  otherKeys,
  parseRectangle,
  SIDES,
  type ListMeaning,
} from './parse-latlngs.js';

/** Arrays of numbers can mean anything, so they are read as positions only under one of these names. */
const GEOMETRY_NAME = /coord|path|point|polygon|ring|vert|geom|position|location|holes/i;
const HOLES_NAME = /^(?:holes?|(?:inner|interior)_?(?:rings?|paths?|coords)?)$/i;

const placeWithin = ({ place }: Source, step: string): string =>
  place === WHOLE_INPUT ? step.replace(/^\./, '') : place + step;

/** Positions that have other members, such as a name, are separate points and not the vertices of a path. */
const isListOfPlaces = (list: unknown[], { reading }: Source): boolean =>
  reading.options.rows !== 'path' && list.some((item) => isLatLng(item) && otherKeys(item).length > 0);

/** A database gives a geometry column as text, just as a table does. */
const geometryInText = (value: unknown): CellGeometry | undefined =>
  typeof value === 'string' ? geometryIn(value.trim()) : undefined;

/** 0 if a record's member holds a position, 1 if it holds a line or a polygon, and otherwise undefined. */
function geometryRankOf(name: string, value: unknown, source: Source): number | undefined {
  if (isGeoJsonGeometry(value)) return value.type === 'Point' ? 0 : 1;
  const inText = geometryInText(value);
  if (inText) return inText.isPoint ? 0 : 1;
  if (Array.isArray(value) && isListOfPlaces(value, source) && !/path|polygon|ring|vert/i.test(name))
    return undefined;
  let first = value;
  while (Array.isArray(first)) first = first[0];
  const depth = isJsonObject(first) || GEOMETRY_NAME.test(name) ? depthOf(value) : undefined;
  return depth && 1;
}

/** Records often say what they are: `{ type: 'polyline', path }`, or `{ polygon: […] }`. */
function meaningOf({ type, kind }: JsonObject, name: string): ListMeaning | undefined {
  const words = [type, kind, name].filter((word) => typeof word === 'string').join(' ');
  if (/polygon/i.test(words)) return 'ring';
  return /polyline|linestring|\b(?:line|route|track)\b/i.test(words) ? 'path' : undefined;
}

function detailsOf(record: JsonObject, geometryKeys: string[]): ShapeBase {
  return { id: toId(record.id), properties: without(record, [...geometryKeys, 'id']) };
}

function figuresOfMember(record: JsonObject, name: string, source: Source): Figure[] {
  const value = record[name];
  const inText = geometryInText(value);
  return inText
    ? readGeometryCell(String(value).trim(), inText, source)
    : figuresOfValue(value, meaningOf(record, name), source);
}

/** Returns a list of rings, for a value that is either one ring or a list of rings. */
const ringsIn = (value: unknown): unknown[] => [value].flat((depthOf(value) ?? 1) - 1);

/**
 * The names of the members that hold a record's lines or polygons. If it has none, the names of those that hold a
 * position.
 */
function findGeometries(record: JsonObject, source: Source): string[] {
  const ofRank = (rank: number): string[] =>
    Object.keys(record).filter((name) => geometryRankOf(name, record[name], source) === rank);
  const outlines = ofRank(1);
  return outlines.length > 0 || isLatLng(record) ? outlines : ofRank(0);
}

function readMembers(record: JsonObject, names: string[], source: Source): void {
  const { reading, place } = source;
  const isRings = (name: string): boolean => Boolean(depthOf(record[name]));
  const holes = names.find((name) => HOLES_NAME.test(name) && isRings(name));
  const [name = names[0], second] = names.filter((other) => other !== holes);
  if (second !== undefined) {
    const message = `Both ${quote(name)} and ${quote(second)} hold positions. The first was read.`;
    reading.warnOnce('assumed', message, place);
  }
  if (holes !== undefined && holes !== name && isRings(name)) {
    const rings = [...ringsIn(record[name]), ...ringsIn(record[holes])];
    return addFigures(figuresOfValue(rings, 'ring', source), detailsOf(record, [name, holes]), source);
  }
  const figures = figuresOfMember(record, name, source);
  const [first] = figures;
  const { radius } = record;
  const isCentre = /^cent(?:er|re)$/i.test(name) && first?.kind === 'point';
  if (!isCentre || typeof radius !== 'number' || radius <= 0 || radius > HALF_CIRCUMFERENCE) {
    return addFigures(figures, detailsOf(record, [name]), source);
  }
  reading.warnOnce('assumed', 'A centre and a radius were taken for a circle, in metres.', place);
  addFigures(
    [{ kind: 'circle', center: first.position, radius }],
    detailsOf(record, [name, 'radius']),
    source,
  );
}

/** Whether a value contains a line, a polygon or a list of positions, at any depth. */
function holdsShapes(value: unknown, source: Source): boolean {
  if (Array.isArray(value)) return value.some((item) => isLatLng(item) || holdsShapes(item, source));
  if (!isJsonObject(value)) return false;
  return Object.entries(value).some(
    ([name, member]) => geometryRankOf(name, member, source) === 1 || holdsShapes(member, source),
  );
}

/** Whether every member is a line or a polygon under its own name, as in `{ North: […], South: […] }`. */
const isOutlinesByName = (record: JsonObject, names: string[]): boolean =>
  names.length > 1 &&
  names.length === Object.keys(record).length &&
  names.every((name) => depthOf(record[name]) && !HOLES_NAME.test(name));

/** Reads an object that has a geometry of its own. Returns false for one that has none. */
function readRecord(record: JsonObject, source: Source): boolean {
  const { reading } = source;
  const names = findGeometries(record, source);
  if (names.length === 0 && !isLatLng(record)) return false;
  const nested = Object.keys(record).find(
    (name) => !names.includes(name) && holdsShapes(record[name], source),
  );
  if (nested !== undefined) {
    // A record such as `{ center, zoom, zones }` describes a map, so its position is not read as a point.
    if (names.length > 0 && geometryRankOf(names[0], record[names[0]], source) === 0) return false;
    reading.warnOnce(
      'assumed',
      `The positions within ${quote(nested)} were kept as a property.`,
      source.place,
    );
  }
  if (isOutlinesByName(record, names)) {
    for (const name of names) {
      const inner = { reading, place: placeWithin(source, `.${name}`) };
      reading.attempt(() =>
        addFigures(figuresOfMember(record, name, inner), { properties: { name } }, inner),
      );
    }
  } else if (names.length > 0) {
    reading.attempt(() => readMembers(record, names, source));
  } else {
    const kept = otherKeys(record);
    const positionKeys = Object.keys(record).filter((key) => !kept.includes(key));
    reading.attempt(() =>
      addFigures(figuresOfValue(record, undefined, source), detailsOf(record, positionKeys), source),
    );
  }
  return true;
}

/** Reads Google's `{ north, south, east, west }`, or a record with one such member. Returns false for any other. */
function readRectangle(record: JsonObject, source: Source): boolean {
  const names = Object.keys(record).filter((name) => isBounds(record[name]));
  const bounds = isBounds(record) ? record : record[names[0]];
  if (!isBounds(bounds) || (bounds !== record && names.length > 1)) return false;
  const details = detailsOf(record, bounds === record ? SIDES : names);
  source.reading.attempt(() => addFigures([parseRectangle(bounds, source)], details, source));
  return true;
}

/** Several lists may be the rings of one polygon, or separate polygons. A ring inside another ring is a hole. */
function readGeometry(value: unknown, meaning: ListMeaning | undefined, source: Source): void {
  const isOutermost = source.place === WHOLE_INPUT;
  for (const figure of figuresOfValue(value, meaning, source)) {
    const isSplit = isOutermost && figure.kind === 'polygon' && depthOf(value) === 2;
    const figures = isSplit ? figure.parts.map((rings) => ({ ...figure, parts: [rings] })) : [figure];
    for (const each of figures) addFigures([each], {}, source);
  }
}

function readList(list: unknown[], source: Source): boolean {
  const { reading } = source;
  const depth = depthOf(list);
  const hasOneDepth = depth !== undefined && list.every((item) => (depthOf(item) ?? depth - 1) === depth - 1);
  if (depth === 0 || (hasOneDepth && depth <= 2 && !isListOfPlaces(list, source))) {
    reading.attempt(() => readGeometry(list, undefined, source));
    return true;
  }
  reading.checkAhead('records', list.length, source.place);
  const unread: number[] = [];
  const sourceAt = (index: number): Source => ({ reading, place: placeWithin(source, `[${index}]`) });
  list.forEach((item, index) => {
    const itemDepth = Array.isArray(item) ? depthOf(item) : undefined;
    // In a list of shapes, a list of rings is a polygon, and a list of positions is a line.
    if (itemDepth)
      reading.attempt(() => readGeometry(item, itemDepth > 1 ? 'ring' : 'path', sourceAt(index)));
    else if (!readValue(item, sourceAt(index))) unread.push(index);
    if (source.place === WHOLE_INPUT) reportAfterParsing(reading, index / list.length);
  });
  if (unread.length === list.length) return false;
  for (const index of unread) {
    reading.skip(
      new FormatError('malformed', `${quote(list[index])} has no position.`, sourceAt(index).place),
    );
  }
  return true;
}

/** Reads the positions anywhere within a value. Returns false when there are none. */
function readValue(value: unknown, source: Source): boolean {
  if (Array.isArray(value)) return readList(value, source);
  if (!isJsonObject(value)) return false;
  if (value.type === 'Feature' || value.type === 'FeatureCollection') {
    readGeoJson(value, source.reading, source.place);
    return true;
  }
  if (readRecord(value, source)) return true;
  // When there are other shapes, bounds describe the map's view and are not a rectangle.
  const hasOtherShapes = [value, ...Object.values(value)].some(isBounds) && holdsShapes(value, source);
  if (!hasOtherShapes && readRectangle(value, source)) return true;
  const unread = Object.keys(value).filter((name) => {
    const member = value[name];
    const isBareNumbers = Array.isArray(member) && !member.flat(3).some(isJsonObject);
    return (
      isBareNumbers ||
      (hasOtherShapes && isBounds(member)) ||
      !readValue(member, { ...source, place: placeWithin(source, `.${name}`) })
    );
  });
  const hasRead = unread.length < Object.keys(value).length;
  if (hasRead && unread.length > 0) {
    const message = `The members ${quote(unread.join(', '))} belong to no shape, and were left out.`;
    source.reading.warnOnce('skipped', message, source.place);
  }
  return hasRead;
}

/** `root` is parsed JSON that holds `{ lat, lng }` objects, alone or in an application's own records. */
export function readLatLngs(root: unknown, reading: Reading): void {
  if (readValue(root, { reading, place: WHOLE_INPUT })) return;
  throw unknownFormatError('This JSON has no GeoJSON "type", and no { lat, lng }.');
}
