import mapboxPolyline from '@mapbox/polyline';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { anyPosition, at, expectWithin, pathOf, SEEDED } from './arbitraries.test.support.js';
import { decodePackedPath } from './packed-path.js';
import { decodePath, encodePath } from './polyline-codec.js';
import { decodeLevels, encodePathWithLevels, pathForZoom } from './polyline-levels.js';
import {
  decodeSignedNumber,
  decodeUnsignedNumber,
  encodeSignedNumber,
  encodeUnsignedNumber,
} from './polyline-numbers.js';

const SAMPLE = pathOf(38.5, -120.2, 40.7, -120.95, 43.252, -126.453);
const SAMPLE_TEXT = '_p~iF~ps|U_ulLnnqC_mqNvxq`@';

function outcome(decode) {
  try {
    return [...decode()];
  } catch (error) {
    return error;
  }
}

describe('paths', () => {
  test('encode as another encoder does, and decode to within the rounding', () => {
    fc.assert(
      fc.property(fc.array(anyPosition), fc.nat(7), (path, precision) => {
        const text = encodePath(path, { precision });
        expect(text).toBe(
          mapboxPolyline.encode(
            path.map(({ lat, lng }) => [lat, lng]),
            precision,
          ),
        );
        const decoded = decodePath(text, { precision });
        expect([...decodePackedPath(text, { precision })]).toEqual(decoded);
        expect(encodePath(decoded, { precision })).toBe(text);
        path.forEach(({ lng }, index) => expectWithin(decoded[index].lng, lng, 0.5001 / 10 ** precision));
      }),
      SEEDED,
    );
  });

  test('keep the longest steps at precision 7', () => {
    const corners = pathOf(90, 180, -90, -180, 90, 180, 0, 107.5);
    expect(decodePath(encodePath(corners, { precision: 7 }), { precision: 7 })).toEqual(corners);
  });

  test('round halves away from zero, and do not drift', () => {
    expect(decodePath(encodePath([at(0.5, -0.5)], { precision: 0 }), { precision: 0 })).toEqual([at(1, -1)]);
    const creep = Array.from({ length: 250_000 }, (_, index) => at(index * 4e-6, index * -4e-6));
    expect(decodePackedPath(encodePath(creep)).get(249_999)).toEqual(at(1, -1));
  });

  test('encode long paths without a seam', () => {
    const path = fc.sample(anyPosition, { ...SEEDED, numRuns: 4097 });
    expect(encodePath(path)).toBe(mapboxPolyline.encode(path.map(({ lat, lng }) => [lat, lng])));
  });

  test('may have white space round them', () => {
    expect([decodePath(` \n${SAMPLE_TEXT}\r\n`), decodePath('  ')]).toEqual([SAMPLE, []]);
  });

  test.each([
    ['_p~iF', 'cut short', 5],
    ['  _p~iF~ps|', 'cut short', 11],
    ['_p~iF ~ps|U', 'bad character " "', 5],
    ['_p~iF~pé|U', 'bad character "é"', 7],
    ['??~~~~~~~~~?', 'out of range', 2],
    ['?_izlhA', 'out of range', 1],
  ])('refuse %j', (text, problem, position) => {
    const error = outcome(() => decodePath(text));
    expect(error.message).toContain(`${problem} at position ${position}`);
    expect(error.position).toBe(position);
  });

  test('any text gives positions in range or a syntax error, the same from both decoders', () => {
    const codes = fc.array(fc.integer({ min: 61, max: 128 }), { maxLength: 24 });
    const anyText = fc.oneof(
      fc.string({ unit: 'binary' }),
      codes.map((list) => String.fromCharCode(...list)),
    );
    fc.assert(
      fc.property(anyText, (text) => {
        const result = outcome(() => decodePath(text));
        expect(outcome(() => decodePackedPath(text))).toEqual(result);
        if (Array.isArray(result))
          expect(result.every(({ lat, lng }) => Math.abs(lat) <= 90 && Math.abs(lng) <= 180)).toBe(true);
        else expect([result.name, result.position <= text.length]).toEqual(['SyntaxError', true]);
      }),
      { ...SEEDED, numRuns: 2000 },
    );
  });

  test('refuse to encode what could not be decoded', () => {
    expect(() => encodePath(pathOf(0, 0, 91, 0))).toThrow('Vertex 1');
    expect(() => encodePath([at(NaN, 0)])).toThrow('Vertex 0');
    expect(() => encodePath([], { precision: 8 })).toThrow('Precision is 8');
  });
});

test('single numbers round-trip', () => {
  expect([encodeSignedNumber(-179.9832104), encodeUnsignedNumber(174)]).toEqual(['`~oia@', 'mD']);
  expect(decodeSignedNumber('`~oia@')).toBe(-179.98321);
  fc.assert(
    fc.property(fc.integer({ min: 0, max: 2 ** 35 - 1 }), (value) => {
      expect(decodeUnsignedNumber(encodeUnsignedNumber(value))).toBe(value);
    }),
    SEEDED,
  );
  expect(() => encodeUnsignedNumber(-1)).toThrow('-1');
  expect(() => decodeUnsignedNumber('AA')).toThrow('position 1');
});

describe('levels', () => {
  test('grade each vertex by how far it strays', () => {
    expect(encodePathWithLevels(SAMPLE)).toEqual({ points: SAMPLE_TEXT, levels: 'POP' });
    expect(encodePathWithLevels(SAMPLE, { forceEndpoints: false }).levels).toBe('OOO');
    expect(encodePathWithLevels(pathOf(0, 0, 1e-6, 1, 0, 2)).levels).toBe('PP');
    expect(encodePathWithLevels([])).toEqual({ points: '', levels: '' });
  });

  test('escape backslashes on request', () => {
    expect(encodePathWithLevels([at(-0.00015, 0)], { escapeBackslashes: true }).points).toBe('\\\\?');
  });

  test('give the path for a zoom', () => {
    expect(pathForZoom(SAMPLE, decodeLevels('POP'), 0)).toEqual([SAMPLE[0], SAMPLE[2]]);
    expect(pathForZoom(SAMPLE, decodeLevels('POP'), 1)).toEqual(SAMPLE);
    const coarse = { levelCount: 4, zoomFactor: 32 };
    expect([4, 5].map((zoom) => pathForZoom(SAMPLE, [3, 2, 3], zoom, coarse).length)).toEqual([2, 3]);
    expect(() => pathForZoom(SAMPLE, [17], 0)).toThrow('1 levels for 3 vertices');
  });
});
