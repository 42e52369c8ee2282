import { decodePath } from '../../geometry/polyline-codec.js';
import type { Position } from '../../geometry/position.js';
import { FormatError, messageOf } from '../format-error.js';
import { addFeature } from '../input/add-feature.js';
import { RangeFault } from '../input/faults.js';
import { lineCounter } from '../input/line-counter.js';
import type { Reading } from '../input/reading.js';
import type { Source } from '../input/to-degrees.js';

/** Each number ends in a character below "_", so the vertices can be counted before any is made. */
function countVertices(encoded: string): number {
  let numbers = 0;
  // `countMatches` would take twice as long here.
  for (let index = 0; index < encoded.length; index++) {
    if (encoded.charCodeAt(index) < 95) numbers++;
  }
  return Math.floor(numbers / 2);
}

export function parsePolyline(
  encoded: string,
  precision: number | undefined,
  { reading, place }: Source,
): Position[] {
  reading.countVertices(countVertices(encoded), place);
  try {
    return decodePath(encoded, { precision });
  } catch (error) {
    const isOutOfRange = messageOf(error).includes('out of range');
    const advice = [
      encoded.includes('\\\\') && 'If it was copied from source code, undo the doubling of backslashes.',
      isOutOfRange && 'If it has more decimals, give the precision option.',
    ];
    const reason = [messageOf(error), ...advice].filter(Boolean).join(' ');
    const Fault = isOutOfRange ? RangeFault : FormatError;
    throw new Fault('malformed', reason, place, { cause: error });
  }
}

/** A string that was copied from JSON has quotation marks around it, and doubled backslashes. */
function unquote(line: string): string {
  return /^"[^"]+"\s*$/.test(line) ? line.trimEnd().slice(1, -1).replaceAll('\\\\', '\\') : line;
}

/** Reads one encoded polyline from each line. */
export function readPolylines(text: string, reading: Reading): void {
  const lineAt = lineCounter(text);
  for (const { 0: line, index } of text.matchAll(/\S[^\r\n]*/g)) {
    const encoded = unquote(line);
    const place = `line ${lineAt(index)}`;
    reading.reportProgress(index / text.length);
    reading.attempt(() => {
      const path = parsePolyline(encoded, reading.options.precision, { reading, place });
      addFeature([{ kind: 'polyline', path }], {}, { reading, place });
    });
  }
}
