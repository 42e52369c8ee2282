import type { Position } from '../../geometry/position.js';
import { FormatError } from '../format-error.js';
import { ByteReader } from '../input/byte-reader.js';
import { systemOfSrid } from '../input/crs.js';
import { checkLimit } from '../input/limits.js';
import { positionFrom, type Source } from '../input/to-degrees.js';
import type { Figure } from '../types.js';
import { TYPE_NAMES, withMemberType } from '../wkt/declaration.js';
import { HEADER_BYTES, parseHeader, type WkbHeader } from './wkb-header.js';

const [POINT, LINE, POLYGON, MULTIPOLYGON, COLLECTION] = [1, 2, 3, 6, 7];

const joinPolygons = (members: Figure[]): Figure => ({
  kind: 'polygon',
  parts: members.flatMap((member) => ('parts' in member ? member.parts : [])),
});

/** Reads one geometry of WKB or EWKB. */
class WkbParser {
  source: Source;
  readonly #input: ByteReader;

  constructor(input: ByteReader, source: Source) {
    this.#input = input;
    this.source = source;
  }

  geometry(depth: number): Figure[] {
    const { place } = this.source;
    checkLimit('nesting', depth, place);
    const header = this.#header();
    if (header.type === POINT) {
      const [position] = this.#path(header, 1);
      // WKB has no other way to say that a point is empty.
      return Number.isNaN(position.lat) ? [] : [{ kind: 'point', position }];
    }
    if (header.type === LINE) return [{ kind: 'polyline', path: this.#path(header) }];
    if (header.type === POLYGON) return [{ kind: 'polygon', parts: [this.#list(() => this.#path(header))] }];
    if (header.type > COLLECTION) {
      const reason = `The WKB type ${header.type} is not one of points, straight lines or polygons.`;
      throw new FormatError('unsupported', reason, place);
    }
    const members = this.#list(() => this.geometry(depth + 1)).flat();
    const figures = header.type === MULTIPOLYGON ? [joinPolygons(members)] : members;
    return depth > 1 ? withMemberType(figures, TYPE_NAMES[header.type - 1]) : figures;
  }

  #header(): WkbHeader {
    const { reading, place } = this.source;
    const header = parseHeader(this.#input.bytes(HEADER_BYTES));
    if (!header)
      throw new FormatError('malformed', 'The WKB has other bytes where a geometry belongs.', place);
    this.#input.isLittleEndian = header.isLittleEndian;
    if (header.hasSrid)
      this.source = { reading, place, system: systemOfSrid(this.#input.uint32() | 0, reading, place) };
    if (header.hasM) reading.warnOnce('skipped', 'Measures (M values) were left out.', place);
    return header;
  }

  #list<Item>(readItem: () => Item): Item[] {
    const length = this.#input.uint32();
    this.#input.checkRemaining(4 * length);
    this.source.reading.count('parts', length, this.source.place);
    return Array.from({ length }, readItem);
  }

  #path({ hasZ, hasM }: WkbHeader, length = this.#input.uint32()): Position[] {
    const input = this.#input;
    input.checkRemaining(16 * length);
    this.source.reading.countVertices(length, this.source.place);
    return Array.from({ length }, () => {
      const position = positionFrom(input.float64(), input.float64(), hasZ ? input.float64() : undefined);
      if (hasM) input.skip(8);
      return position;
    });
  }
}

/** Parses the next geometry in `input`. The returned source has the coordinate system of the geometry's SRID. */
export function parseWkb(input: ByteReader, source: Source): [Figure[], Source] {
  const parser = new WkbParser(input, source);
  return [parser.geometry(1), parser.source];
}

/** Like `parseWkb`, for bytes that must hold exactly one geometry. */
export function parseWholeWkb(bytes: Uint8Array, source: Source): [Figure[], Source] {
  const input = new ByteReader(bytes, source.place);
  const parsed = parseWkb(input, source);
  if (input.remaining === 0) return parsed;
  throw new FormatError('malformed', 'More bytes follow the geometry in the WKB.', source.place);
}
