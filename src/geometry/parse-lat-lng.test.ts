import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyPosition, at, expectNear, SEEDED } from './arbitraries.test.support.js';
import { formatLatLng } from './format-lat-lng.js';
import { parseLatLng } from './parse-lat-lng.js';

test.each([
  '12.51, -3.26',
  ' 12.51 -3.26\n',
  '(12.51,-3.26)',
  '+12.51; −3.26',
  '12.51/-3.26',
  '12.51N3.26W',
  'N12.51 W3.26',
  '3.26 W, 12.51 N',
  '12.51° north, 3.26° west',
  '12.51°-3.26°',
  '12,51 -3,26',
  '12,51; -3,26',
  '12,51, -3,26',
  '12,51,-3,26',
  "12°30.6'N 3°15.6'W",
  'N 12° 30,6′ W 003° 15,6′',
  '12 30.6 -3 15.6',
  '12 30 36 -3 15 36',
  `12°30'36"N 3°15'36"W`,
  "12º30'36''N, 3º15'36''W",
  '12:30:36n 3:15:36w',
  '12-30-36N 003-15-36W',
  '12d30m36s N 3d15m36s W',
  '12 deg 30 min 36 sec N, 3.26 W',
  '1251e-2, -3.26',
  '12.51 N, -3.26 W',
  '12.51 N, -3.26 E',
])('reads %j', (text) => {
  expectNear(parseLatLng(text), at(12.51, -3.26));
});

test('a sign covers the minutes of zero degrees, and an S after minutes is south', () => {
  expect(parseLatLng("-0°30', -0°15'")).toEqual(at(-0.5, -0.25));
  expect(parseLatLng('10d30mS 20d30mE')).toEqual(at(-10.5, 20.5));
  expect(parseLatLng('4°9" N, 5° E')).toEqual(at(4.0025, 5));
  expect(parseLatLng('52,5')).toEqual(at(52, 5));
});

test.each([
  '',
  'Oslo',
  '12.5',
  '91, 0',
  '0, 181',
  '10 60 N, 5 0 E',
  '10N 20S',
  '10.5 30 N, 5 E',
  '1,2,3',
  '52.5 13 45',
  '45 N 12',
  '2024-12-25',
  '12-25',
  '1, 2, 3',
  '1..2, 3',
  '10 Main St, 20',
  null,
])('refuses %j', (text) => {
  expect(parseLatLng(text)).toBeNull();
});

test('any text gives null or a position in range', () => {
  const symbols = fc.constantFrom(...'0123456789012345 ,.;-+°\'":NSEWdms');
  fc.assert(
    fc.property(
      fc.oneof(fc.string({ unit: 'binary' }), fc.string({ unit: symbols, maxLength: 14 })),
      (text) => {
        const position = parseLatLng(text);
        expect(position === null || (Math.abs(position.lat) <= 90 && Math.abs(position.lng) <= 180)).toBe(
          true,
        );
      },
    ),
    { ...SEEDED, numRuns: 3000 },
  );
});

test.each(['degrees', 'minutes', 'seconds'])('what is written in %s reads back', (unit) => {
  fc.assert(
    fc.property(anyPosition, (position) => {
      expectNear(parseLatLng(formatLatLng(position, { unit })), position, 0.3);
    }),
    SEEDED,
  );
});

test('formatting pads, carries and drops the sign of zero', () => {
  expect(formatLatLng(at(51.4778, -0.0014), { unit: 'seconds' })).toBe('51°28′40.08″N, 0°00′05.04″W');
  expect(formatLatLng(at(9.9999999, -1e-9), { unit: 'minutes', decimals: 0 })).toBe('10°00′N, 0°00′E');
  expect(formatLatLng(at(-1e-9, 190), { decimals: 1 })).toBe('0.0, -170.0');
  expect(() => formatLatLng(at(0, 0), { unit: 'grads' })).toThrow('"grads"');
});
