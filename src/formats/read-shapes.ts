import { FormatError, quote } from './format-error.js';
import { readGeoJson } from './geojson/read-geojson.js';
import { decodeText } from './input/decode-text.js';
import { detectFormat, formatOfName, unknownFormatError } from './input/detect-format.js';
import { checkLimit } from './input/limits.js';
import { parseJson } from './input/parse-json.js';
import { Reading } from './input/reading.js';
import { checkPrecision } from './precision.js';
import type { ReadFormat, ReadOptions, ReadResult, WriteFormat } from './types.js';

export type ReadInput = string | ArrayBuffer | ArrayBufferView | Blob;

type TextReader = (text: string, reading: Reading) => void;

/** Each parser is fetched when its format is first met. */
const READERS: Record<WriteFormat, () => Promise<TextReader>> = {
  geojson: async () => (text, reading) => readGeoJson(parseJson(text, reading), reading),
  kml: async () => (await import('./kml/read-kml.js')).readKml,
  gpx: async () => (await import('./gpx/read-gpx.js')).readGpx,
  wkt: async () => (await import('./wkt/read-wkt.js')).readWkt,
  csv: async () => (await import('./csv/read-csv.js')).readCsv,
  polyline: async () => (await import('./polyline/read-polylines.js')).readPolylines,
  areas: async () => (await import('./areas/read-areas.js')).readAreas,
};

function checkOptions({ format, rows, precision }: ReadOptions): void {
  if (format !== undefined && format !== 'kmz' && !Object.hasOwn(READERS, format)) {
    const known = [...Object.keys(READERS), 'kmz'].join(', ');
    throw new FormatError('invalid-argument', `The format is ${quote(format)}: give one of ${known}.`);
  }
  if (rows !== undefined && rows !== 'points' && rows !== 'path') {
    throw new FormatError('invalid-argument', `The rows option is ${quote(rows)}: give points or path.`);
  }
  checkPrecision(precision, 'polyline');
}

// Tags rather than `instanceof`, which fails for a file dropped on another frame.
const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);
const isBlob = (value: unknown): value is Blob => ['Blob', 'File'].includes(tagOf(value));
const isArrayBuffer = (value: unknown): value is ArrayBuffer => tagOf(value) === 'ArrayBuffer';

async function toBytes(input: Exclude<ReadInput, string>): Promise<Uint8Array> {
  if (ArrayBuffer.isView(input)) return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  if (isArrayBuffer(input)) return new Uint8Array(input);
  if (isBlob(input)) {
    checkLimit('bytes', input.size);
    return new Uint8Array(await input.arrayBuffer());
  }
  const reason = `The input is of type ${tagOf(input)}: give a string, bytes or a Blob.`;
  throw new FormatError('invalid-argument', reason);
}

const startsWith = (bytes: Uint8Array, ...start: number[]): boolean =>
  start.every((byte, index) => bytes[index] === byte);

function refuseBinary(text: string): void {
  if (text.startsWith('PK\x03\x04')) {
    throw new FormatError('invalid-argument', 'This is a zip file that was read as text. Give its bytes.');
  }
  // Fixed-width exports leave a NUL here and there; binary files are full of control characters.
  const start = text.slice(0, 1000);
  if (start.includes('\0') && start.replace(/[^\p{Cc}]|\s/gu, '').length > start.length / 20) {
    throw unknownFormatError('This is a binary file, or text in an encoding other than UTF-8 and UTF-16.');
  }
}

/** Text copied from a chat or a Markdown page brings its fence along. The lines keep their numbers. */
function withoutCodeFence(text: string): string {
  const opening = /^\s*```\w*(?=[\r\n])/.exec(text)?.[0];
  if (!opening || !text.trimEnd().endsWith('\n```')) return text;
  return opening.slice(0, opening.indexOf('`')) + text.trimEnd().slice(opening.length, -3);
}

async function readText(content: string, reading: Reading, name: string | undefined): Promise<ReadFormat> {
  const text = withoutCodeFence(content.replace(/^\uFEFF+/, ''));
  if (!/\S/.test(text)) throw new FormatError('empty', 'The input is empty.');
  refuseBinary(text);
  const asked = reading.options.format;
  const format = (asked === 'kmz' ? 'kml' : asked) ?? detectFormat(text) ?? formatOfName(name);
  if (!format) throw unknownFormatError(`No coordinates were found in ${quote(text.trim())}.`);
  const read = await READERS[format]();
  read(text, reading);
  return format;
}

async function readInput(input: ReadInput, reading: Reading): Promise<ReadFormat> {
  const name = reading.options.name ?? (isBlob(input) ? (input as Partial<File>).name : undefined);
  const content = typeof input === 'string' ? input : await toBytes(input);
  checkLimit('bytes', content.length);
  if (typeof content === 'string') return readText(content, reading, name);
  if (startsWith(content, 0x1f, 0x8b)) throw unknownFormatError('This is a gzip file: unpack it first.');
  if (startsWith(content, 0x50, 0x4b, 3, 4) || startsWith(content, 0x50, 0x4b, 5, 6)) {
    const { readKmz } = await import('./kml/read-kmz.js');
    readKmz(content, reading);
    return 'kmz';
  }
  return readText(decodeText(content, reading), reading, name);
}

/**
 * Reads the shapes in a file, whose format is recognised from its content.
 * What was skipped, repaired or guessed is in `warnings`; what cannot be read rejects with a `FormatError`.
 */
export async function readShapes(input: ReadInput, options: ReadOptions = {}): Promise<ReadResult> {
  checkOptions(options);
  const reading = new Reading(options);
  const format = await readInput(input, reading);
  const result = { ...reading.finish(), format };
  options.onProgress?.(1);
  return result;
}
