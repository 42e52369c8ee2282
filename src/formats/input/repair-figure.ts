import { samePosition, wrapDegrees, type Position } from '../../geometry/position.js';
import { enclosedPole } from '../../geometry/rings.js';
import type { Figure } from '../types.js';
import { isConverted, isAtOrJustPast180, toDegrees, type Source } from './to-degrees.js';

/**
 * Edges normally take the short way around the Earth. Two kinds of edge clearly take the long way: the side of a
 * box from -180 to 180, and a long edge with a longitude outside that range.
 */
function takesLongWay(path: Position[], index: number): boolean {
  const [before, from, to, after] = [path[index - 2], path[index - 1], path[index], path[index + 1]];
  const step = Math.abs(to.lng - from.lng);
  if (step <= 180 || step > 360) return false;
  if (step < 360) return step < 270 && Math.max(Math.abs(from.lng), Math.abs(to.lng)) > 180.001;
  // Antarctica's outline closes with an edge along the pole, which has no length. The side of a box around the whole
  // world does take the long way.
  const closesOverPole = Math.abs(from.lat) >= 90 && to.lat === from.lat && path.length > 5;
  return !closesOverPole && (before?.lng ?? from.lng) === from.lng && (after?.lng ?? to.lng) === to.lng;
}

function thirdsOfEdge(from: Position, to: Position): Position[] {
  return [1, 2].map((third) => ({
    lat: from.lat + ((to.lat - from.lat) * third) / 3,
    lng: wrapDegrees(from.lng + ((to.lng - from.lng) * third) / 3),
  }));
}

function splitLongEdges(path: Position[], { reading, place }: Source): Position[] {
  const isLong = (index: number): boolean =>
    index > 0 && Math.abs(path[index].lng - path[index - 1].lng) > 180;
  if (!path.some((_position, index) => isLong(index))) return path;
  return path.flatMap((position, index) => {
    if (!isLong(index)) return position;
    if (takesLongWay(path, index)) {
      reading.warn(
        'repaired',
        'An edge over 180° of longitude long was cut in three to keep its course.',
        place,
      );
      return [...thirdsOfEdge(path[index - 1], position), position];
    }
    if (Math.abs(position.lng - path[index - 1].lng) < 360) {
      reading.warnOnce('assumed', 'Edges over 180° of longitude long were taken the short way round.', place);
    }
    return position;
  });
}

function repairPath(raw: Position[], source: Source): Position[] {
  const isInDegrees = !isConverted(source);
  for (const position of isInDegrees ? raw : [])
    if (isAtOrJustPast180(position.lng)) toDegrees(position, source);
  // Longitudes show an edge's direction best before they are wrapped. Projected coordinates must be converted
  // first.
  const path = isInDegrees ? splitLongEdges(raw, source) : raw;
  for (const position of path) toDegrees(position, source);
  return isInDegrees ? path : splitLongEdges(path, source);
}

function repairRing(raw: Position[], source: Source): Position[] {
  const { reading, place } = source;
  const ring = repairPath(raw, source);
  const isClosed = (): boolean => ring.length > 1 && samePosition(ring[0], ring[ring.length - 1]);
  if (!isClosed()) reading.warn('repaired', 'A ring did not end on its first vertex, and was closed.', place);
  while (isClosed()) ring.pop();
  if (ring.length < 3) reading.warn('suspect', 'A ring has fewer than three vertices.', place);
  return ring;
}

/** Data made for D3 may give Antarctica as a tiny ring around the pole, with the coast as its second ring. */
function putCoastFirst(rings: Position[][], { reading, place }: Source): Position[][] {
  const isAtPole = (ring: Position[]): boolean => ring.every(({ lat }) => Math.abs(lat) > 89.9);
  if (rings.length < 2 || !isAtPole(rings[0])) return rings;
  const coast = rings.find((ring) => !isAtPole(ring) && enclosedPole(ring));
  if (!coast) return rings;
  reading.warn('repaired', 'A hole lay round its outer ring at a pole, so the two were exchanged.', place);
  return [coast, ...rings.filter((ring) => ring !== coast)];
}

function repairParts(parts: Position[][][], source: Source): Position[][][] {
  const repaired: Position[][][] = [];
  for (const rings of parts) {
    const nonEmpty = rings[0]?.length ? rings.filter((ring) => ring.length > 0) : [];
    const opened = nonEmpty.map((ring) => repairRing(ring, source));
    if (opened.length > 0) repaired.push(putCoastFirst(opened, source));
    if (nonEmpty.length === 0 || nonEmpty.length < rings.length) {
      source.reading.warn('skipped', 'A ring with no coordinates was left out.', source.place);
    }
  }
  return repaired;
}

/** Makes a parsed figure valid. Its positions are changed in place. Undefined when the figure is empty. */
export function repairFigure(figure: Figure, source: Source): Figure | undefined {
  const { reading, place } = source;
  if (figure.kind === 'point') return { kind: 'point', position: toDegrees(figure.position, source) };
  if ((figure.kind === 'polygon' ? figure.parts : figure.path).length === 0) {
    reading.warn('skipped', `A ${figure.kind} with no coordinates was left out.`, place);
    return undefined;
  }
  if (figure.kind === 'polygon') {
    const parts = repairParts(figure.parts, source);
    return parts.length > 0 ? { kind: 'polygon', parts } : undefined;
  }
  if (figure.path.length === 1) reading.warn('suspect', 'A line has only one vertex.', place);
  return { kind: 'polyline', path: repairPath(figure.path, source) };
}
