import { messageOf } from '../formats/format-error.js';
import { readShapes } from '../formats/read-shapes.js';
import type { AnyWriteFormat, FileDocument } from '../formats/types.js';
import { writeShapes } from '../formats/write-shapes.js';
import { sameData } from '../shapes/data.js';
import type { Shape } from '../shapes/types.js';

/** How a field's shapes are written. The format is any text, as it comes from an attribute. */
export interface Encoding {
  format: string;
  plain: boolean;
}

/** What a field holds at one moment. */
export interface FieldValue {
  /** What the form submits. */
  text: string;
  shapes: Shape[];
  /** Why the text cannot be read, or the shapes cannot be written. */
  error?: string;
  /** What of the text is not among the shapes, and so would go with an edit. */
  warning?: string;
  document?: FileDocument;
}

/** Never rejects: a text that cannot be read is kept, with the cause. */
export async function readValue(text: string, { format }: Encoding): Promise<FieldValue> {
  try {
    // An unknown format should show at once, and not after the user has drawn.
    writeShapes([], format as AnyWriteFormat);
    if (!text.trim()) return { text, shapes: [] };
    const { shapes, warnings, document } = await readShapes(text, { format: format as AnyWriteFormat });
    const skipped = warnings.find(({ code }) => code === 'skipped');
    return { text, shapes, document, warning: skipped && `${skipped.message} (${skipped.place})` };
  } catch (error) {
    return { text, shapes: [], error: messageOf(error) };
  }
}

/** Shapes that cannot be written leave the text as it was. */
export function writeValue(before: FieldValue, shapes: Shape[], { format, plain }: Encoding): FieldValue {
  const { document } = before;
  try {
    const text = shapes.length ? writeShapes(shapes, format as AnyWriteFormat, { plain, document }) : '';
    return { text, shapes, document };
  } catch (error) {
    return { text: before.text, shapes, document, error: messageOf(error) };
  }
}

/** Shapes that are as they were read, as after an undo, give back the very text that was read. */
export function editValue(original: FieldValue, shapes: Shape[], encoding: Encoding): FieldValue {
  return sameData(shapes, original.shapes) ? original : writeValue(original, shapes, encoding);
}
