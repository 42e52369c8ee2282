import { quote } from '../format-error.js';
import type { Heading } from './column-names.js';
import { assuming, type Axis, type Columns } from './columns.js';
import { areHemispheres, isLetterO, meaningOfO } from './hemispheres.js';

/** A header, and the first rows under it. */
export interface Sample {
  names: string[];
  headings: Heading[];
  rows: string[][];
}

const HEMISPHERE = /(?<!c)hemi|emisfer/i;

export const valuesOf = ({ rows }: Sample, index: number): string[] =>
  rows.map((cells) => cells[index]).filter(Boolean);

function mostly(values: string[], pattern: RegExp): boolean {
  return values.filter((value) => pattern.test(value)).length > values.length / 2;
}

/** "lat_min" beside "lat_deg", or a bare "min" right after it. Whole degrees tell it from the side of a box. */
function findMinutesAndSeconds(sample: Sample, degrees: number): Pick<Axis, 'minutes' | 'seconds'> {
  const { headings } = sample;
  const { role, stem } = headings[degrees];
  const findAfter = (previous: number, test: (heading: Heading) => boolean): number | undefined => {
    const index = headings.findIndex((other, at) => {
      const isNamedAlike = other.role === role && other.stem === stem;
      return (
        at !== degrees && test(other) && (isNamedAlike || (at === previous + 1 && !other.role && !other.stem))
      );
    });
    return index < 0 ? undefined : index;
  };
  const minutes = findAfter(degrees, ({ unit }) => unit === 'minutes');
  if (minutes === undefined || !mostly(valuesOf(sample, degrees), /^[^.,]*(?:[.,]0*)?$/)) return {};
  // After degrees and minutes, an "s" is seconds and not south.
  const seconds = findAfter(minutes, ({ unit, directions }) => unit === 'seconds' || directions === 's');
  return { minutes, seconds };
}

function namesHemisphere({ headings, names }: Sample, index: number): boolean {
  const { role, directions } = headings[index];
  return role !== undefined || directions.length === 2 || HEMISPHERE.test(names[index]);
}

/** A column of the axis's two letters that is named for it, or stands beside it. */
function findHemisphere(
  sample: Sample,
  role: 'lat' | 'lng',
  { degrees, minutes, seconds }: Axis,
): number | undefined {
  const { stem } = sample.headings[degrees];
  const isBeside = (at: number): boolean => at === degrees - 1 || at === (seconds ?? minutes ?? degrees) + 1;
  const index = sample.headings.findIndex((other, at) => {
    if ((other.stem !== '' && other.stem !== stem) || (other.role ?? role) !== role) return false;
    return (namesHemisphere(sample, at) || isBeside(at)) && areHemispheres(valuesOf(sample, at), role);
  });
  return index < 0 ? undefined : index;
}

/** "Longitude (°W)" counts westward. Beside an "east_lon", a "west_lon" is only the side of a box. */
function findHeaderLetter({ headings }: Sample, { role, directions }: Heading): string | undefined {
  const [positive, negative] = role === 'lat' ? 'ns' : 'ew';
  const hasOpposite = headings.some((other) => other.role === role && other.directions === positive);
  return directions === negative && !hasOpposite ? negative.toUpperCase() : undefined;
}

/** Wider tables have more such columns than any reader could choose among. */
const MOST_AXES = 8;

/** Each set of columns that may be a latitude, or a longitude. */
export function findAxes(sample: Sample, role: 'lat' | 'lng'): Axis[] {
  const axes = sample.headings
    .flatMap((heading, index) => (heading.role === role ? index : []))
    .slice(0, 4 * MOST_AXES)
    .map((degrees): Axis => {
      const axis = { degrees, ...findMinutesAndSeconds(sample, degrees) };
      const headerLetter = findHeaderLetter(sample, sample.headings[degrees]);
      return { ...axis, hemisphere: findHemisphere(sample, role, axis), headerLetter };
    });
  const whole = axes.filter(
    ({ degrees }) => !sample.headings[degrees].unit && sample.headings[degrees].directions !== 's',
  );
  const parts = new Set([
    ...whole.flatMap(({ minutes, seconds }) => [minutes, seconds]),
    ...axes.map(({ hemisphere }) => hemisphere),
  ]);
  return axes.filter(({ degrees }) => !parts.has(degrees)).slice(0, MOST_AXES);
}

/** Names the columns that may give a sign and were not applied: by their header, or as a pair of letters. */
function doubtUnusedSigns(sample: Sample, lat: Axis, lng: Axis): string | undefined {
  const others = [...sample.names.keys()].filter(
    (at) => at !== lat.hemisphere && at !== lng.hemisphere && valuesOf(sample, at).length > 0,
  );
  const named = others.filter((at) => {
    const { role, stem, directions } = sample.headings[at];
    return HEMISPHERE.test(sample.names[at]) || (!role && !stem && directions.length === 2);
  });
  const [ofLat, ofLng] = (['lat', 'lng'] as const).map((role) =>
    others.find((at) => areHemispheres(valuesOf(sample, at), role)),
  );
  const isPair =
    lng.hemisphere === undefined && ofLng !== undefined && (ofLat ?? lat.hemisphere) !== undefined;
  const doubted = new Set([...named, ...(isPair ? [ofLat ?? ofLng, ofLng] : [])]);
  if (doubted.size === 0) return undefined;
  const names = [...doubted].map((at) => quote(sample.names[at])).join(' and ');
  return `${names} may give hemispheres, but no sign was taken from there.`;
}

/** Settles what an O means among the longitude's hemispheres, or takes the commoner meaning and says so. */
function readLetterO({ degrees, hemisphere }: Axis, sample: Sample): [Axis['letterO'], string?] {
  if (hemisphere === undefined) return [undefined];
  const values = valuesOf(sample, hemisphere);
  const meaning = meaningOfO(values, `${sample.names[degrees]}, ${sample.names[hemisphere]}`);
  if (meaning || !values.some(isLetterO)) return [meaning];
  return ['W', `In ${quote(sample.names[hemisphere])}, the O was taken for west.`];
}

function doubtLoneHemisphere(lat: Axis, lng: Axis, sample: Sample): string | undefined {
  const [only, second] = [lat.hemisphere, lng.hemisphere].filter((index) => index !== undefined);
  if (only === undefined || second !== undefined) return undefined;
  const taken = namesHemisphere(sample, only)
    ? 'the only column of hemispheres'
    : 'data, and not for a hemisphere';
  return `${quote(sample.names[only])} was taken for ${taken}.`;
}

/** A bare "min" or "direction" after only one of the axes is data: a time, or the way that a bus goes. */
export function joinAxes(lat: Axis, lng: Axis, sample: Sample): Columns {
  const confirm = (axis: Axis, other: Axis): Axis => {
    const { minutes, hemisphere } = axis;
    const hasMinutes =
      minutes !== undefined && (other.minutes !== undefined || sample.headings[minutes].role);
    const hasHemisphere =
      hemisphere !== undefined && (other.hemisphere !== undefined || namesHemisphere(sample, hemisphere));
    return {
      ...axis,
      ...(!hasMinutes && { minutes: undefined, seconds: undefined }),
      ...(!hasHemisphere && { hemisphere: undefined }),
    };
  };
  const axes = { lat: confirm(lat, lng), lng: confirm(lng, lat) };
  const [letterO, doubtOfO] = readLetterO(axes.lng, sample);
  return assuming(
    { kind: 'separate', lat: axes.lat, lng: { ...axes.lng, letterO } },
    doubtOfO,
    doubtLoneHemisphere(lat, lng, sample),
    doubtUnusedSigns(sample, lat, lng),
  );
}
