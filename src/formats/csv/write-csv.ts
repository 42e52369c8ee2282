import { decimalText } from '../output/decimal-text.js';
import type { Feature } from '../output/feature.js';
import { flatProperties } from '../output/flat-properties.js';
import { plainFigures } from '../output/plain-figure.js';
import { toWkt } from '../wkt/write-wkt.js';
import { matchColumn } from './column-names.js';
import { guardFormula } from './formula-guard.js';

/** Semicolons and tabs are quoted too: a spreadsheet may split on them, and run what follows as a formula. */
const toCell = (text: string): string =>
  /[",;|\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;

const toLine = (texts: string[]): string =>
  `${texts.map((text) => toCell(guardFormula(text))).join(',')}\r\n`;

/** A header, and a row for each feature. Undefined unless every feature is one point. */
function pointColumns(features: Feature[]): string[][] | undefined {
  const positions = features.flatMap(({ shapes: [first, ...others] }) =>
    first.kind === 'point' && others.length === 0 ? first.position : [],
  );
  if (positions.length < features.length) return undefined;
  const count = positions.some(({ altitude }) => altitude !== undefined) ? 3 : 2;
  const rows = positions.map(({ lat, lng, altitude }) =>
    [lat, lng, altitude].slice(0, count).map((value) => (value === undefined ? '' : decimalText(value))),
  );
  return [['latitude', 'longitude', 'altitude'].slice(0, count), ...rows];
}

function wktColumn(features: Feature[]): string[][] {
  return [['WKT'], ...features.map((feature) => [toWkt(plainFigures(feature, 'CSV'))])];
}

export function writeCsv(features: Feature[]): string {
  const records = features.map(({ shapes }) => flatProperties(shapes[0]));
  const names = [...new Set(records.flatMap((record) => [...record.keys()]))];
  // Beside coordinate columns, a property named like one would be taken for geometry when the file is read.
  const isAmbiguous = names.some((name) => (matchColumn(name)?.role ?? 'name') !== 'name');
  const [header, ...geometries] = (isAmbiguous ? undefined : pointColumns(features)) ?? wktColumn(features);
  const rows = records.map((record, index) =>
    toLine([...geometries[index], ...names.map((name) => record.get(name) ?? '')]),
  );
  return toLine([...header, ...names]) + rows.join('');
}
