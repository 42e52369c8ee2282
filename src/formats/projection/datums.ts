import { DATUM_NAMES } from './datum-names.js';
import type { ProjParameters } from './methods.js';
import { childOf, findAll, idOf, keyOf, type CrsNode } from './parse-crs.js';

/** proj4 has no shift for these datums, or its shift fits only a part of their area. */
const OWN_SHIFTS: [RegExp, string][] = [
  [/^european(?:datum)?1950$/, '-87,-98,-121'],
  [/^tokyo$/, '-146.414,507.337,680.507'],
  [/^ig05/, '24.0024,17.1032,17.8444,-0.33077,-1.85269,1.66969,-5.4248'],
];

/** The shift that the file states: TOWGS84, or in WKT 2 a transformation to WGS84 of one of two methods. */
function statedShift(geographic: CrsNode, root: CrsNode): string | undefined {
  const [stated] = findAll(geographic, /^TOWGS84$/);
  if (stated) return stated.values.map(Number).join();
  const [bound] = findAll(root, /^ABRIDGEDTRANSFORMATION$/);
  if (!bound || !/^(?:positionvector|geocentrictranslations)/.test(keyOf(childOf(bound, /^METHOD$/))))
    return undefined;
  const values = findAll(bound, /^PARAMETER$/).map((parameter) => Number(parameter.values[1]));
  // The seventh value is the scale. WKT 2 gives it as a factor, and a PROJ string in parts per million.
  return values.map((value, index) => (index === 6 ? (value - 1) * 1e6 : value)).join();
}

/** The shift from a datum to WGS84. A .prj seldom states it, and proj4 knows most shifts only by their EPSG code. */
export function shiftOf(geographic: CrsNode, root: CrsNode): ProjParameters {
  const fullName = keyOf(childOf(geographic, /^(?:DATUM|ENSEMBLE)$/));
  // "Monte Mario (Rome)" is Monte Mario with another prime meridian.
  const name = fullName.replace(new RegExp(`(?<=.)${keyOf(childOf(geographic, /^PRIMEM/))}$`), '');
  const towgs84 = statedShift(geographic, root) ?? OWN_SHIFTS.find(([pattern]) => pattern.test(name))?.[1];
  if (towgs84) return { towgs84 };
  const statedCode = idOf(geographic).join('_');
  const entries = DATUM_NAMES.trim()
    .split(/\s+/)
    .map((entry) => entry.split(','));
  const entry =
    entries.find(([code]) => code === statedCode) ?? entries.find((names) => names.includes(name));
  return { datum: entry?.[0] ?? name };
}
