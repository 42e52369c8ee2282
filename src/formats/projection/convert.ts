import proj4 from 'proj4';
import { FormatError, messageOf, quote } from '../format-error.js';
import { REPROJECT_ADVICE, type Unproject } from '../input/crs.js';
import type { Reading } from '../input/reading.js';

/** Characters. Real definitions have a few thousand at most, and their parser sets no limit to nesting. */
const LONGEST_DEFINITION = 10_000;
/** Datums that lie within about 2 m of WGS84 are all on one of these ellipsoids. */
const MODERN_ELLIPSOID = /(?:SPHEROID|ELLIPSOID)\["(?:GRS[_ ]?(?:19)?80|WGS[_ ]?(?:19)?84|CGCS2000)|^\+proj/i;

function warnOfConversion(definition: string, name: string, reading: Reading, place: string): void {
  const done = `Coordinates were converted from ${quote(name)} to WGS84 degrees.`;
  if (MODERN_ELLIPSOID.test(definition)) return reading.warnOnce('repaired', done, place);
  const { datum } = new proj4.Proj(definition) as { datum?: { datum_params?: number[] } };
  const doubt = datum?.datum_params?.some(Boolean)
    ? 'Its datum was shifted by a general formula, so shapes may be off by several metres.'
    : 'Its datum could not be shifted, so shapes may be off by some hundreds of metres.';
  reading.warnOnce('suspect', `${done} ${doubt}`, place);
}

/** Takes WKT or a PROJ string, and refuses one that cannot be converted. */
export function converterFor(definition: string, name: string, reading: Reading, place: string): Unproject {
  try {
    if (definition.length > LONGEST_DEFINITION) throw new Error('it is too long');
    const converter = proj4(definition, 'WGS84');
    warnOfConversion(definition, name, reading, place);
    return (x, y) => {
      try {
        return converter.forward([x, y]);
      } catch {
        return [NaN, NaN];
      }
    };
  } catch (error) {
    const reason = `The projection ${quote(name)} cannot be converted: ${quote(messageOf(error))}. ${REPROJECT_ADVICE}`;
    throw new FormatError('projected-coordinates', reason, place, { cause: error });
  }
}
