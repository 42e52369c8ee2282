import type { Position } from '../../geometry/position.js';
import { toLine, toPoint } from '../figures.js';
import { FormatError, quote, type FormatErrorCode } from '../format-error.js';
import { systemOfSrid } from '../input/crs.js';
import { checkLimit } from '../input/limits.js';
import { placeFinder } from '../input/line-counter.js';
import { positionFrom, type Source } from '../input/to-degrees.js';
import type { Figure } from '../types.js';
import { TYPE_NAMES, withMemberType, type Declaration } from './declaration.js';

const SPACE = /\s*/y;
const NUMBER = /[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?(?![\w.+-])/iy;
const WORD = /[a-z]+/iy;
const DIMENSIONS = /(?:ZM|Z|M)\b/iy;
const EMPTY = /EMPTY\b/iy;
const SRID = /SRID\s*=\s*-?\d+\s*;/iy;
const SEPARATORS = /[\s,;]*/y;

/** Reads geometries one after another from WKT or EWKT. */
export class WktParser {
  /** The offset of the next token. After an error, the offset of that error. */
  offset = 0;
  readonly #text: string;
  /** An error in a table cell gives the row. An error in a file gives the line and column. */
  readonly #isCell: boolean;
  #source: Source;
  #placeAt?: (offset: number) => string;

  constructor(text: string, source: Source, isCell = false) {
    this.#text = text;
    this.#source = source;
    this.#isCell = isCell;
  }

  /** Moves to the next geometry and returns its offset, or undefined at the end of the text. */
  seekGeometry(): number | undefined {
    this.#take(SEPARATORS);
    return this.offset < this.#text.length ? this.offset : undefined;
  }

  /** The figures of the next geometry, its source with the coordinate system that it states, and its declaration. */
  readGeometry(place: string): [Figure[], Source, Declaration] {
    const { reading } = this.#source;
    const srid = this.#take(SRID)?.replace(/[^\d-]/g, '');
    const system = srid ? systemOfSrid(Number(srid), reading, place) : undefined;
    this.#source = { reading, place, system };
    const declaration = { type: this.#nextTypeName(), srid: srid ? Number(srid) : undefined };
    return [this.#geometry(1), this.#source, declaration];
  }

  #nextTypeName(): string | undefined {
    const start = this.offset;
    const word = this.#take(WORD)?.toUpperCase();
    this.offset = start;
    return TYPE_NAMES.find((name) => word?.startsWith(name.toUpperCase()));
  }

  #take(pattern: RegExp): string | undefined {
    this.#skipSpace();
    pattern.lastIndex = this.offset;
    if (!pattern.test(this.#text)) return undefined;
    const token = this.#text.slice(this.offset, pattern.lastIndex);
    this.offset = pattern.lastIndex;
    return token;
  }

  #skipSpace(): void {
    SPACE.lastIndex = this.offset;
    SPACE.test(this.#text);
    this.offset = SPACE.lastIndex;
  }

  #takeSymbol(symbol: string): boolean {
    this.#skipSpace();
    if (this.#text[this.offset] !== symbol) return false;
    this.offset++;
    return true;
  }

  #fail(code: FormatErrorCode, reason: string): never {
    this.#placeAt ??= placeFinder(this.#text);
    throw new FormatError(code, reason, this.#isCell ? this.#source.place : this.#placeAt(this.offset));
  }

  #expected(wanted: string): never {
    const rest = this.#text.slice(this.offset, this.offset + 20);
    this.#fail('malformed', `The WKT ${rest ? `has ${quote(rest)}` : 'ends'} where ${wanted} belongs.`);
  }

  #list<Item>(readItem: () => Item): Item[] {
    if (this.#take(EMPTY)) {
      this.#source.reading.count('parts', 1, this.#source.place);
      return [];
    }
    if (!this.#takeSymbol('(')) this.#expected('"("');
    const items = [readItem()];
    while (this.#takeSymbol(',')) items.push(readItem());
    if (!this.#takeSymbol(')')) this.#expected('"," or ")"');
    return items;
  }

  #position(dimensions: string): Position {
    const { reading, place } = this.#source;
    reading.countVertices(1, place);
    const lng = this.#take(NUMBER) ?? this.#expected('a longitude');
    const lat = this.#take(NUMBER) ?? this.#expected('a latitude');
    const altitude = dimensions === 'M' ? undefined : this.#take(NUMBER);
    if ((altitude || dimensions === 'M') && this.#take(NUMBER)) {
      reading.warnOnce('skipped', 'Measures (M values) were left out.', place);
    }
    return positionFrom(Number(lng), Number(lat), altitude === undefined ? undefined : Number(altitude));
  }

  #collectionMember(depth: number): Figure[] {
    const type = this.#nextTypeName();
    return withMemberType(this.#geometry(depth), type);
  }

  #geometry(depth: number): Figure[] {
    checkLimit('nesting', depth, this.#source.place);
    this.#skipSpace();
    const start = this.offset;
    const word = this.#take(WORD)?.toUpperCase() ?? this.#expected('a geometry type');
    const type = word.replace(/(ZM|Z|M)$/, '');
    const dimensions = word.slice(type.length) || (this.#take(DIMENSIONS)?.toUpperCase() ?? '');
    const path = (): Position[] => this.#list(() => this.#position(dimensions));
    const line = (): Figure => toLine(path());
    const rings = (): Position[][] => this.#list(path);
    // Each point of a MULTIPOINT may have its own brackets, or none.
    const memberPoint = (): Position[] => {
      this.#skipSpace();
      return /[(e]/i.test(this.#text.charAt(this.offset)) ? path() : [this.#position(dimensions)];
    };

    switch (type) {
      case 'POINT':
        return path().map(toPoint);
      case 'MULTIPOINT':
        return this.#list(memberPoint).flat().map(toPoint);
      case 'LINESTRING':
      case 'LINEARRING':
        return [line()];
      case 'MULTILINESTRING':
        return this.#list(line);
      case 'POLYGON':
        return [{ kind: 'polygon', parts: [rings()] }];
      case 'MULTIPOLYGON':
        return [{ kind: 'polygon', parts: this.#list(rings) }];
      case 'GEOMETRYCOLLECTION':
        return this.#list(() => this.#collectionMember(depth + 1)).flat();
      default:
        this.offset = start;
        return this.#fail(
          'unsupported',
          `${quote(word)} is not a WKT type of points, straight lines or polygons.`,
        );
    }
  }
}
