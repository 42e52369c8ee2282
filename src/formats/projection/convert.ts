import proj4 from 'proj4';
import { FormatError, messageOf, quote } from '../format-error.js';
import { REPROJECT_ADVICE, type Unproject } from '../input/crs.js';
import type { Reading } from '../input/reading.js';
import { isNearWgs84, withDatumShift } from './datums.js';

/** Characters. Real definitions have a few thousand at most, and their parser sets no limit to nesting. */
const LONGEST_DEFINITION = 10_000;
/** proj4 takes these without complaint, but puts them kilometres from where PROJ does. */
const MISCONVERTED = [
  /South_Orientated|"Scale_Factor",\s*-/i,
  /New_Zealand_Map_Grid|Equidistant_Cylindrical|Stereographic_North_Pole/i,
  /PROJECTION\["Mercator"\].*"Standard_Parallel_1",\s*-?(?!0(?:\.0*)?\])\d/is,
  /PROJECTION\["Krovak"\].*"X_Scale",\s*1/is,
  /PRIMEM\["(?:Ferro|Jakarta)".*PROJECTION\["(?:Cassini|Mercator)"/is,
];

function warnOfConversion(definition: string, name: string, reading: Reading, place: string): void {
  const done = `Coordinates were converted from ${quote(name)} to WGS84 degrees.`;
  if (isNearWgs84(definition)) return reading.warnOnce('repaired', done, place);
  const { datum } = new proj4.Proj(definition) as { datum?: { datum_params?: number[] } };
  const doubt = datum?.datum_params?.some(Boolean)
    ? 'Its datum was shifted by a general formula, so shapes may be off by some metres.'
    : 'Its datum could not be shifted, so shapes may be off by hundreds of metres.';
  reading.warnOnce('suspect', `${done} ${doubt}`, place);
}

/** Takes WKT or a PROJ string, and refuses one that cannot be converted. */
export function converterFor(given: string, name: string, reading: Reading, place: string): Unproject {
  try {
    if (given.length > LONGEST_DEFINITION) throw new Error('it is too long');
    if (MISCONVERTED.some((pattern) => pattern.test(given))) throw new Error('its method is not supported');
    const definition = withDatumShift(given);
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
