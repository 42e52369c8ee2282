import type { Position } from '../../geometry/position.js';
import { FormatError, quote } from '../format-error.js';
import { parseDecimal } from '../input/decimal.js';
import { positionFrom, type Source } from '../input/to-degrees.js';
import type { Figure } from '../types.js';
import { childNamed, childrenNamed, type XmlElement } from '../xml/parse-xml.js';

/** The KML standard has only the first two of these elements. GIS tools and scripts write the others. */
const COLLECTIONS = [
  'multigeometry',
  'multitrack',
  'multipoint',
  'multilinestring',
  'multipolygon',
  'geometrycollection',
];
const GEOMETRIES = new Set([
  ...COLLECTIONS,
  'point',
  'linestring',
  'linearring',
  'polygon',
  'track',
  'model',
]);

export const isGeometry = (element: XmlElement): boolean => GEOMETRIES.has(element.name);

function parseTuple(values: string[], { place }: Source): Position {
  const [lng, lat, altitude] = values.map(parseDecimal);
  if (values.length < 2 || values.length > 3 || Number.isNaN(lng + lat + (altitude ?? 0))) {
    const reason = `The coordinates ${quote(values.join(','))} are not longitude,latitude with an optional altitude.`;
    throw new FormatError('invalid-coordinates', reason, place);
  }
  return positionFrom(lng, lat, altitude);
}

/** Splits numbers that have commas between positions as well as within them. */
function splitRun(values: string[], source: Source): string[][] {
  const fits = (size: number): boolean => values.length % size === 0;
  // If both sizes fit, choose pairs only when each pair is near the previous one.
  const near = (index: number): boolean => index < 2 || Math.abs(+values[index] - +values[index - 2]) < 1;
  const size = fits(2) && (!fits(3) || values.every((_value, index) => near(index))) ? 2 : 3;
  if (!fits(size)) return [values];
  const message = `Coordinates with commas between positions were read in groups of ${size}.`;
  source.reading.warn('assumed', message, source.place);
  return Array.from({ length: values.length / size }, (_item, at) =>
    values.slice(at * size, (at + 1) * size),
  );
}

function parseCoordinates(owner: XmlElement, source: Source): Position[] {
  const positions: Position[] = [];
  const add = (values: string[]): void => {
    source.reading.countVertices(1, source.place);
    positions.push(parseTuple(values, source));
  };
  for (const { text } of childrenNamed(owner, 'coordinates')) {
    const tidy = /\s,|,\s/.test(text) ? text.replace(/\s+/g, ' ').replace(/ ?, ?/g, ',') : text;
    for (const [tuple] of tidy.matchAll(/\S+/g)) {
      const values = tuple.split(',');
      if (values.at(-1) === '') values.pop();
      if (values.length > 3) splitRun(values, source).forEach(add);
      else add(values);
    }
  }
  return positions;
}

function parseTrack(track: XmlElement, source: Source): Position[] {
  const { reading, place } = source;
  if (track.children.some(({ name }) => name === 'when' || name === 'extendeddata')) {
    reading.warnOnce('skipped', 'The times and readings of track points were left out.', place);
  }
  // An empty gx:coord marks a moment when the GPS had no position.
  const tuples = childrenNamed(track, 'coord').filter(({ text }) => text.trim());
  reading.countVertices(tuples.length, place);
  return tuples.map(({ text }) => parseTuple(text.trim().split(/[\s,]+/), source));
}

function parsePolygon(polygon: XmlElement, source: Source): Position[][][] {
  const ringsOf = (boundary: string): Position[][] =>
    childrenNamed(polygon, boundary)
      .flatMap((element) =>
        childNamed(element, 'coordinates') ? element : childrenNamed(element, 'linearring'),
      )
      .map((ring) => parseCoordinates(ring, source));
  const [outer = [], ...furtherOuters] = ringsOf('outerboundaryis');
  return [[outer, ...ringsOf('innerboundaryis')], ...furtherOuters.map((ring) => [ring])];
}

/** The figures of some geometry elements. All their polygons make one figure, as a MultiPolygon's do. */
export function parseGeometries(elements: XmlElement[], source: Source): Figure[] {
  const figures: Figure[] = [];
  const parts: Position[][][] = [];
  const visit = (element: XmlElement): void => {
    switch (element.name) {
      case 'point':
        for (const position of parseCoordinates(element, source)) figures.push({ kind: 'point', position });
        break;
      case 'linestring':
      case 'linearring':
        figures.push({ kind: 'polyline', path: parseCoordinates(element, source) });
        break;
      case 'track':
        figures.push({ kind: 'polyline', path: parseTrack(element, source) });
        break;
      case 'polygon':
        if (parts.length === 0) figures.push({ kind: 'polygon', parts });
        for (const rings of parsePolygon(element, source)) parts.push(rings);
        break;
      case 'model':
        source.reading.warn('skipped', 'A 3D model was left out.', source.place);
        break;
      default:
        element.children.filter(isGeometry).forEach(visit);
    }
  };
  elements.forEach(visit);
  return figures;
}
