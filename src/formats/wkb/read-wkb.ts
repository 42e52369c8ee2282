import { FormatError, quote, WHOLE_INPUT } from '../format-error.js';
import { ByteReader } from '../input/byte-reader.js';
import { isSql } from '../input/detect-format.js';
import { lineCounter } from '../input/line-counter.js';
import type { Reading } from '../input/reading.js';
import { DeclaredGeometries } from '../wkt/declaration.js';
import { parseWholeWkb, parseWkb } from './parse-wkb.js';
import { declarationOfWkb } from './wkb-declaration.js';
import { findHexWkb, fromHex } from './wkb-header.js';

/**
 * Reads one geometry, or several in a row. Nothing marks the start of a geometry, so invalid bytes make the whole
 * file unreadable.
 */
export function readWkb(bytes: Uint8Array, reading: Reading): void {
  const input = new ByteReader(bytes, WHOLE_INPUT);
  const geometries = new DeclaredGeometries(reading);
  while (input.remaining > 0) {
    const start = input.offset;
    reading.reportProgress(start / bytes.length);
    const [figures, source] = parseWkb(input, { reading, place: `byte ${start}` });
    reading.attempt(() => geometries.add(figures, source, declarationOfWkb(bytes.subarray(start))));
  }
  geometries.finish();
}

/** Reads hexadecimal WKB, with one geometry on each line or inside SQL. */
export function readHexWkb(text: string, reading: Reading): void {
  const lineAt = lineCounter(text);
  const isWithinSql = isSql(text);
  const geometries = new DeclaredGeometries(reading);
  for (const { 0: line, index } of text.matchAll(/\S[^\r\n]*/g)) {
    const place = `line ${lineAt(index)}`;
    reading.reportProgress(index / text.length);
    const words = findHexWkb(line);
    if (words.length === 0 && !isWithinSql) {
      reading.skip(new FormatError('malformed', `The line has ${quote(line)} where WKB belongs.`, place));
    } else if (words[0] !== line.trimEnd()) {
      reading.warnOnce('skipped', 'The text around the WKB was left out.', place);
    }
    for (const hex of words) {
      reading.attempt(() => {
        const bytes = fromHex(hex);
        const [figures, source] = parseWholeWkb(bytes, { reading, place });
        geometries.add(figures, source, declarationOfWkb(bytes));
      });
    }
  }
  geometries.finish();
}
