import { FormatError, messageOf } from '../format-error.js';
import { exceedsLimit, limitError } from './limits.js';
import { placeOfOffset } from './line-counter.js';

const [QUOTE, BACKSLASH, OPEN_ARRAY, CLOSE_ARRAY, OPEN_OBJECT, CLOSE_OBJECT] = [34, 92, 91, 93, 123, 125];

/** Checks the limits before `JSON.parse` allocates anything, and finds where each top-level value ends. */
function findRootEnds(text: string): number[] {
  const ends: number[] = [];
  let depth = 0;
  let nodes = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code === QUOTE) {
      for (index++; index < text.length && text.charCodeAt(index) !== QUOTE; index++) {
        if (text.charCodeAt(index) === BACKSLASH) index++;
      }
    } else if (code === OPEN_ARRAY || code === OPEN_OBJECT) {
      if (exceedsLimit('nesting', ++depth)) throw limitError('nesting', placeOfOffset(text, index));
      if (exceedsLimit('nodes', ++nodes)) throw limitError('nodes', placeOfOffset(text, index));
    } else if ((code === CLOSE_ARRAY || code === CLOSE_OBJECT) && --depth === 0) {
      ends.push(index + 1);
    }
  }
  return ends;
}

function isCutShort(error: unknown, text: string): boolean {
  const message = messageOf(error);
  return /unexpected (end|eof)/i.test(message) || Number(/position (\d+)/.exec(message)?.[1]) >= text.length;
}

/** Engines do not always say where JSON goes wrong; the shortest start that is wrong, not just cut, does. */
function findFault(json: string): number {
  let [sound, faulty] = [0, json.length];
  while (faulty - sound > 1) {
    const middle = Math.floor((sound + faulty) / 2);
    const start = json.slice(0, middle);
    try {
      JSON.parse(start);
      sound = middle;
    } catch (error) {
      if (isCutShort(error, start)) sound = middle;
      else faulty = middle;
    }
  }
  return sound;
}

/** Characters. Above this, parsing the text some twenty times over would keep the user waiting. */
const LONGEST_SEARCHED = 2_000_000;

function parseSlice(text: string, start: number, end: number): unknown {
  const json = text.slice(start, end);
  try {
    return JSON.parse(json);
  } catch (error) {
    if (isCutShort(error, json)) {
      const reason = 'The JSON ends too early: the file may have been cut short.';
      throw new FormatError('malformed', reason, placeOfOffset(text, end), { cause: error });
    }
    const message = messageOf(error).replace(/\s+/g, ' ');
    const stated = /position (\d+)/.exec(message)?.[1];
    const searched = !stated && message.startsWith('Unexpected token') && json.length <= LONGEST_SEARCHED;
    const offset = searched ? findFault(json) : Number(stated);
    const place = Number.isNaN(offset) ? undefined : placeOfOffset(text, start + offset);
    throw new FormatError('malformed', `The JSON is not valid: ${message}.`, place, { cause: error });
  }
}

/** Parses one JSON value, or several that follow each other, as in newline-delimited GeoJSON. */
export function parseJsonValues(input: string): unknown[] {
  // A GeoJSON text sequence (RFC 8142) puts a record separator before each value.
  const text = input.startsWith('\x1e') ? input.replaceAll('\x1e', ' ') : input;
  const ends = findRootEnds(text);
  if (ends.length === 0 || /\S/.test(text.slice(ends.at(-1)))) ends.push(text.length);
  return ends.map((end, index) => parseSlice(text, ends[index - 1] ?? 0, end));
}
