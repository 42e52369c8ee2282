import { sameData } from '../base/data.js';
import { FormatError, messageOf } from '../formats/format-error.js';
import { readShapes } from '../formats/read-shapes.js';
import type { AnyWriteFormat, ReadResult } from '../formats/types.js';
import { WGS84_SRID } from '../formats/wkt/declaration.js';
import { writeShapes } from '../formats/write-shapes.js';
import type { Shape } from '../shapes/types.js';
import { isBareGeometry, writeBareGeometry, type FirstReading } from './bare-geometry.js';
import { checkGeometryType, findMismatch, separateParts, type GeometryType } from './geometry-type.js';
import { loadClipping, mergeParts } from './merge-parts.js';

/** How a field's shapes are written. `format` and `geometry` come from attributes, and are not yet checked. */
export interface Encoding {
  format: string;
  plain: boolean;
  geometry?: string;
}

/** What a field holds at one moment. */
export interface FieldValue {
  /** What the form submits. */
  text: string;
  shapes: Shape[];
  /** Why the text cannot be read, or the shapes cannot be written. */
  error?: string;
  /** Describes the part of the text that could not be read as shapes. An edit would lose that part. */
  warning?: string;
  firstReading?: FirstReading;
  /** Parts of the text may overlap. Write the shapes again once the clipping code has loaded. */
  isUnmerged?: boolean;
}

const typeOf = ({ geometry, format }: Encoding): GeometryType | undefined =>
  geometry ? checkGeometryType(geometry, format) : undefined;

const isProjected = (error: unknown): boolean =>
  error instanceof FormatError && error.code === 'projected-coordinates';

/** The field's own format comes first, because some texts can be read in two ways. */
async function readInAnyFormat(text: string, format: AnyWriteFormat): Promise<ReadResult> {
  let inFormat: ReadResult;
  try {
    inFormat = await readShapes(text, { format });
  } catch (errorInFormat) {
    return readShapes(text).catch((error: unknown) => {
      // The error in the field's format is the one to show, unless the text was recognised as another.
      throw isProjected(error) || !(error instanceof FormatError) ? error : errorInFormat;
    });
  }
  const isWhole = inFormat.shapes.length > 0 && !inFormat.warnings.some(({ code }) => code === 'skipped');
  if (isWhole) return inFormat;
  const detected = await readShapes(text).catch(() => inFormat);
  return detected.shapes.length >= inFormat.shapes.length ? detected : inFormat;
}

/** An empty geometry, such as `POLYGON EMPTY`, gives no shape, but it has nothing to lose either. */
function describeLoss({ shapes, format, warnings }: ReadResult): string | undefined {
  if (!shapes.length && (format === 'wkt' || format === 'geojson')) return undefined;
  const skipped = warnings.find(({ code }) => code === 'skipped');
  return skipped && `${skipped.message} (${skipped.place})`;
}

/**
 * If the text names a coordinate system, a new value must name WGS 84. Otherwise a database would assume the old
 * system.
 */
function unreadableValue(text: string, error: unknown): FieldValue {
  const hadSystem = isProjected(error) || /^\s*SRID\b/i.test(text);
  const document = hadSystem ? { wkt: { srid: WGS84_SRID } } : undefined;
  return { text, shapes: [], error: messageOf(error), firstReading: { shapes: [], document } };
}

/** Converts a value to the field's type, for example a `POLYGON` in a `MultiPolygon` field. */
async function convertValue(value: FieldValue, encoding: Encoding): Promise<FieldValue> {
  const converted = writeValue(value, value.shapes, encoding);
  if (!converted.isUnmerged) return converted;
  await loadClipping();
  return writeValue(value, value.shapes, encoding);
}

/** Never rejects: a text that cannot be read is kept, with the cause. */
export async function readValue(text: string, encoding: Encoding): Promise<FieldValue> {
  const format = encoding.format as AnyWriteFormat;
  try {
    // An unknown format or geometry should show at once, and not after the user has drawn.
    writeShapes([], format);
    const type = typeOf(encoding);
    if (!text.trim()) return { text, shapes: [] };
    const read = await readInAnyFormat(text, format);
    const shapes = type ? separateParts(read.shapes) : read.shapes;
    const error = type && findMismatch(shapes, type);
    const warning = describeLoss(read);
    const value = { text, shapes, firstReading: read, warning, error };
    const canConvert = type && shapes.length > 0 && !error && !warning;
    return canConvert && !isBareGeometry(text, read, type) ? await convertValue(value, encoding) : value;
  } catch (error) {
    return unreadableValue(text, error);
  }
}

function writeText(
  shapes: Shape[],
  encoding: Encoding,
  firstReading: FirstReading = { shapes: [] },
): Pick<FieldValue, 'text' | 'isUnmerged'> {
  const { format, plain } = encoding;
  const { document } = firstReading;
  if (!shapes.length) return { text: '' };
  const type = typeOf(encoding);
  if (!type) return { text: writeShapes(shapes, format as AnyWriteFormat, { plain, document }) };
  const parts = separateParts(shapes);
  const mismatch = findMismatch(parts, type);
  if (mismatch) throw new TypeError(mismatch);
  const merged = type.name === 'MultiPolygon' ? mergeParts(parts) : parts;
  return { text: writeBareGeometry(merged ?? parts, type, format, firstReading), isUnmerged: !merged };
}

/** Shapes that cannot be written leave the text as it was. */
export function writeValue(before: FieldValue, shapes: Shape[], encoding: Encoding): FieldValue {
  const { firstReading } = before;
  try {
    return { ...writeText(shapes, encoding, firstReading), shapes, firstReading };
  } catch (error) {
    return { text: before.text, shapes, firstReading, error: messageOf(error) };
  }
}

/** If the shapes are the same as when they were read, for example after an undo, the original text is kept exactly. */
export function editValue(original: FieldValue, shapes: Shape[], encoding: Encoding): FieldValue {
  return sameData(shapes, original.shapes) ? original : writeValue(original, shapes, encoding);
}
