import { WHOLE_INPUT } from '../format-error.js';
import { addFeature } from '../input/add-feature.js';
import { lineCounter } from '../input/line-counter.js';
import type { Reading } from '../input/reading.js';
import { WktParser } from './wkt-parser.js';

export function readWkt(text: string, reading: Reading): void {
  const parser = new WktParser(text, { reading, place: WHOLE_INPUT });
  const lineAt = lineCounter(text);
  for (let offset = parser.seekGeometry(); offset !== undefined; offset = parser.seekGeometry()) {
    reading.reportProgress(offset / text.length);
    const [figures, source] = parser.readGeometry(`line ${lineAt(offset)}`);
    addFeature(figures, {}, source);
  }
}
