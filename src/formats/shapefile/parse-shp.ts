import type { Position } from '../../geometry/position.js';
import { toLine, toPoint } from '../figures.js';
import { FormatError } from '../format-error.js';
import { ByteReader } from '../input/byte-reader.js';
import { ungroupedPolygon } from '../input/loose-rings.js';
import { positionFrom, type Source } from '../input/to-degrees.js';
import type { Figure } from '../types.js';

const FILE_CODE = 9994;
const HEADER_BYTES = 100;
const BOX_BYTES = 32;
const RANGE_BYTES = 16;
/** Shape type codes. Add 10 for the same type with altitudes, or 20 for the same type with measures. */
const [NULL_SHAPE, POINT, LINE, POLYGON, MULTIPOINT] = [0, 1, 3, 5, 8];

/** The content of each record of a .shp file. */
export function* recordsOf(bytes: Uint8Array, place: string): Generator<Uint8Array> {
  const input = new ByteReader(bytes, place);
  input.isLittleEndian = false;
  if (input.uint32() !== FILE_CODE) throw new FormatError('malformed', 'This is not a .shp file.', place);
  input.skip(20);
  // Lengths are counted in words of two bytes.
  const end = 2 * input.uint32();
  input.skip(HEADER_BYTES - input.offset);
  while (input.offset < end) {
    input.skip(4);
    yield input.bytes(2 * input.uint32());
  }
}

function parseVertices(
  input: ByteReader,
  length: number,
  hasZ: boolean,
  { reading, place }: Source,
): Position[] {
  input.checkRemaining(16 * length);
  reading.countVertices(length, place);
  const vertices = Array.from({ length }, () => positionFrom(input.float64(), input.float64()));
  if (hasZ) {
    input.skip(RANGE_BYTES);
    for (const vertex of vertices) vertex.altitude = input.float64();
  }
  return vertices;
}

function parsePaths(input: ByteReader, hasZ: boolean, source: Source): Position[][] {
  const [pathCount, vertexCount] = [input.uint32(), input.uint32()];
  input.checkRemaining(4 * pathCount);
  source.reading.count('parts', pathCount, source.place);
  const starts = Array.from({ length: pathCount }, () => input.uint32());
  if (starts.some((start, index) => start > (starts[index + 1] ?? vertexCount))) {
    throw new FormatError('malformed', 'The parts of a shape are out of order.', source.place);
  }
  const vertices = parseVertices(input, vertexCount, hasZ, source);
  return starts.map((start, index) => vertices.slice(start, starts[index + 1]));
}

/** The figures of one record. A polygon's rings are not yet sorted into outer rings and holes. */
export function parseRecord(record: Uint8Array, source: Source): Figure[] {
  const { reading, place } = source;
  const input = new ByteReader(record, place);
  const code = input.uint32();
  if (code === NULL_SHAPE) return [];
  const type = code % 10;
  if (code > 30 || ![POINT, LINE, POLYGON, MULTIPOINT].includes(type)) {
    const reason = `The Shapefile type ${code} is not one of points, lines or flat polygons.`;
    throw new FormatError('unsupported', reason, place);
  }
  if (code > 20) reading.warnOnce('skipped', 'Measures (M values) were left out.', place);
  const hasZ = code - type === 10;
  if (type === POINT) {
    reading.countVertices(1, place);
    return [toPoint(positionFrom(input.float64(), input.float64(), hasZ ? input.float64() : undefined))];
  }
  input.skip(BOX_BYTES);
  if (type === MULTIPOINT) return parseVertices(input, input.uint32(), hasZ, source).map(toPoint);
  const paths = parsePaths(input, hasZ, source);
  return type === POLYGON ? [ungroupedPolygon(paths)] : paths.map(toLine);
}
