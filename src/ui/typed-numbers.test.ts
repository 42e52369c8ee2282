import { expect, test } from 'vitest';
import { readDegrees, readLength } from './typed-numbers.js';

test.each([
  ['25', 'en', 25],
  [' -1.5 KM ', 'en', -1500],
  ['.5', 'en', 0.5],
  ['2,5', 'en', 2.5],
  ['1,250.5', 'en', 1250.5],
  ['0,250', 'en', 0.25],
  ['1,250', 'de', 1.25],
  ['1.250', 'de', 1250],
  ['1 250,5', 'fr', 1250.5],
  ['１２０ｍ', 'ja', 120],
  ['ー１。５', 'ja', -1.5],
  ['−2,5', 'sv', -2.5],
  ['١٩٫٥', 'ar', 19.5],
  ['۲۰', 'fa', 20],
  ['1mi', 'en', 1609.344],
])('"%s" in %s is %d metres', (text, locale, metres) => {
  expect(readLength(text, { locale })).toBe(metres);
});

test('a length without a unit is in the editor’s', () => {
  expect(['10', '10 m'].map((text) => readLength(text, { units: 'imperial' }))).toEqual([3.048, 10]);
});

test.each(['', '.', '-', '1.2.3', '1e3', 'ten', '5 constructor', '3 m 20'])('"%s" is no number', (text) => {
  expect([readLength(text, {}), readDegrees(text, {})]).toEqual([undefined, undefined]);
});

test('degrees go once round, either way', () => {
  const texts = ['45', '-90°', '361', '45 m'];
  expect(texts.map((text) => readDegrees(text, {}))).toEqual([45, -90, undefined, undefined]);
});
