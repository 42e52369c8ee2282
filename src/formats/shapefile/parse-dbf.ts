import { FormatError } from '../format-error.js';
import { ByteReader } from '../input/byte-reader.js';
import { parseTypedDecimal } from '../input/decimal.js';
import { PropertyList } from '../input/property-list.js';
import type { Reading } from '../input/reading.js';
import type { JsonObject } from '../json-value.js';
import { findDbfDecoder } from './dbf-encoding.js';

/** The size of the file's header, and also of each field's descriptor. */
const BLOCK_BYTES = 32;
const END_OF_FIELDS = 0x0d;
const DELETED = 0x2a;

export interface Table {
  length: number;
  isDeleted(index: number): boolean;
  propertiesOf(index: number): JsonObject;
}

/** Null for an empty cell. A number that would lose digits stays text. */
function typedValue(text: string, type: string): unknown {
  if (type === 'N' || type === 'F') {
    const number = parseTypedDecimal(text);
    if (Number.isNaN(number)) return /\d/.test(text) ? text : null;
    return Math.abs(number) <= Number.MAX_SAFE_INTEGER ? number : text;
  }
  if (type === 'L') return /^[TYFN]$/i.test(text) ? /[TY]/i.test(text) : null;
  if (type === 'D') return /[1-9]/.test(text) ? text.replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3') : null;
  return text || null;
}

function parseFields(descriptors: Uint8Array, decode: (bytes: Uint8Array) => string) {
  const names = new PropertyList();
  const fields = [];
  // The first byte of a row says whether the row is deleted.
  let start = 1;
  for (
    let at = 0;
    at + BLOCK_BYTES <= descriptors.length && descriptors[at] !== END_OF_FIELDS;
    at += BLOCK_BYTES
  ) {
    const name = names.add(
      decode(descriptors.subarray(at, at + 11))
        .split('\0')[0]
        .trim(),
      at,
    );
    const end = start + descriptors[at + 16];
    fields.push({ name, type: String.fromCharCode(descriptors[at + 11]), start, end });
    start = end;
  }
  return fields;
}

/** Opens the attribute table of a Shapefile. Its rows are decoded when they are asked for. */
export function parseDbf(bytes: Uint8Array, cpg: string, reading: Reading, place: string): Table {
  const input = new ByteReader(bytes, place);
  input.skip(4);
  const [length, headerBytes, rowBytes] = [input.uint32(), input.uint16(), input.uint16()];
  const header = input.seek(0).bytes(headerBytes);
  const rows = input.bytes(length * rowBytes);
  const decode = findDbfDecoder({ rows, driver: header[29], cpg }, reading, place);
  const fields = parseFields(header.subarray(BLOCK_BYTES), decode);
  if (fields.some(({ start, end }) => end === start || end > rowBytes)) {
    throw new FormatError('malformed', 'The fields of the table do not fit its rows.', place);
  }
  reading.checkAhead('cells', length * fields.length, place);
  return {
    length,
    isDeleted: (index) => rows[index * rowBytes] === DELETED,
    propertiesOf(index) {
      const row = rows.subarray(index * rowBytes, (index + 1) * rowBytes);
      const cells = (index < length ? fields : []).map(({ name, type, start, end }) => [
        name,
        typedValue(decode(row.subarray(start, end)).replaceAll('\0', '').trim(), type),
      ]);
      // In V8, `fromEntries` uses a fifth of the memory that adding the keys one by one would use.
      return Object.fromEntries(cells);
    },
  };
}
