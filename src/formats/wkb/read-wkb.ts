import { FormatError, quote, WHOLE_INPUT } from '../format-error.js';
import { addFeature } from '../input/add-feature.js';
import { ByteReader } from '../input/byte-reader.js';
import { isSql } from '../input/detect-format.js';
import { lineCounter } from '../input/line-counter.js';
import type { Reading } from '../input/reading.js';
import { parseWholeWkb, parseWkb } from './parse-wkb.js';
import { findHexWkb, fromHex } from './wkb-header.js';

/** One geometry, or several in a row. Nothing marks where the next starts, so broken bytes refuse the file. */
export function readWkb(bytes: Uint8Array, reading: Reading): void {
  const input = new ByteReader(bytes, WHOLE_INPUT);
  while (input.remaining > 0) {
    reading.reportProgress(input.offset / bytes.length);
    const [figures, source] = parseWkb(input, { reading, place: `byte ${input.offset}` });
    reading.attempt(() => addFeature(figures, {}, source));
  }
}

/** Hexadecimal WKB, one to a line or within SQL. */
export function readHexWkb(text: string, reading: Reading): void {
  const lineAt = lineCounter(text);
  const isWithinSql = isSql(text);
  for (const { 0: line, index } of text.matchAll(/\S[^\r\n]*/g)) {
    const place = `line ${lineAt(index)}`;
    reading.reportProgress(index / text.length);
    const geometries = findHexWkb(line);
    if (geometries.length === 0 && !isWithinSql) {
      reading.skip(new FormatError('malformed', `The line has ${quote(line)} where WKB belongs.`, place));
    } else if (geometries[0] !== line.trimEnd()) {
      reading.warnOnce('skipped', 'The text around the WKB was left out.', place);
    }
    for (const hex of geometries) {
      reading.attempt(() => {
        const [figures, source] = parseWholeWkb(fromHex(hex), { reading, place });
        addFeature(figures, {}, source);
      });
    }
  }
}
