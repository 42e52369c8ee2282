import { quote } from '../format-error.js';
import { withAssumptions, hasHemisphere, indexesOf, positionIn, type Axis, type Columns } from './columns.js';
import { findAxes, joinAxes, valuesOf, type Sample } from './find-axes.js';

/** How clearly a header names a position. A lower rank is clearer. */
const RANKS = { plain: 0, pair: 1, sameStem: 2, weak: 3, weakPair: 4, otherStems: 5, size: 6 };

interface Candidate {
  columns: Columns;
  rank: number;
}

const HAS_FRACTION = /[.,]\d|[°NSEW]/;
/** Positions nearly always have three decimals or more, and sizes seldom do. */
const HAS_THREE_DECIMALS = /[.,]\d{3}|[°NSEW]/;

const nameOf = (columns: Columns, { names }: Sample): string =>
  quote(
    indexesOf(columns)
      .map((index) => names[index])
      .join(', '),
  );

/** A warning for columns that have clear names but may still mean something else. */
function findAmbiguityWarning(lat: Axis, lng: Axis, { headings, names }: Sample): string | undefined {
  const [latName, lngName] = [quote(names[lat.degrees]), quote(names[lng.degrees])];
  if (headings[lng.degrees].hasLetterO && lng.headerLetter) return `In ${lngName}, the O was taken for west.`;
  // Without a column of degrees before it, "min" means minimum and not minutes.
  if (headings[lat.degrees].unit)
    return `${latName} and ${lngName} were read as a point, but may be a corner of a box.`;
  return undefined;
}

/**
 * Ranks a latitude and a longitude column. Columns with unclear headers count only if their values look like
 * degrees.
 */
function rankSeparateColumns(lat: Axis, lng: Axis, sample: Sample): Candidate[] {
  const columns = joinAxes(lat, lng, sample);
  const [first, second] = [sample.headings[lat.degrees], sample.headings[lng.degrees]];
  const bothMatch = (pattern: RegExp): boolean =>
    [lat, lng].every(
      (axis) =>
        axis.minutes !== undefined || valuesOf(sample, axis.degrees).some((value) => pattern.test(value)),
    );
  const assumption = `The columns ${nameOf(columns, sample)} were taken for latitude and longitude.`;
  const withWarning = (rank: number): Candidate[] => [
    { columns: withAssumptions(columns, assumption), rank },
  ];

  if (first.ambiguity === 'size' || second.ambiguity === 'size') {
    if (bothMatch(HAS_THREE_DECIMALS)) return [{ columns, rank: RANKS.size }];
    // A width is positive and smaller than the length. In Europe, a latitude is usually larger than the longitude.
    const positions = sample.rows.flatMap((cells) => positionIn(cells, columns) ?? []);
    const sizes = positions.filter((at) => at.lat > 0 && at.lat <= at.lng);
    return bothMatch(HAS_FRACTION) && sizes.length < positions.length / 2 ? withWarning(RANKS.size) : [];
  }
  if (first.stem !== second.stem || first.ambiguity !== second.ambiguity) {
    return bothMatch(second.mayBeAdjective ? HAS_THREE_DECIMALS : HAS_FRACTION)
      ? withWarning(RANKS.otherStems)
      : [];
  }
  if (first.ambiguity)
    return bothMatch(HAS_FRACTION) ? [{ columns, rank: RANKS.weak }] : withWarning(RANKS.weak);
  const warning = findAmbiguityWarning(lat, lng, sample);
  if (warning) return [{ columns: withAssumptions(columns, warning), rank: RANKS.sameStem }];
  return [{ columns, rank: first.stem ? RANKS.sameStem : RANKS.plain }];
}

/**
 * Ranks a column of pairs. If neither the header nor the values show the order, longitude comes first in square
 * brackets, as in GeoJSON, and latitude comes first otherwise.
 */
function rankPairColumn(index: number, sample: Sample, isSwapped: boolean): Candidate {
  const { first, ambiguity } = sample.headings[index];
  const rank = ambiguity ? RANKS.weakPair : RANKS.pair;
  const latFirst: Columns = { kind: 'pair', index, isLngFirst: false };
  if (first) return { columns: { ...latFirst, isLngFirst: first === 'lng' }, rank };
  const values = valuesOf(sample, index);
  const isOrderProven = sample.rows.some((cells) => Math.abs(positionIn(cells, latFirst)?.lng ?? 0) > 90);
  if (isSwapped || isOrderProven || values.every(hasHemisphere)) return { columns: latFirst, rank };
  const isLngFirst = values.some((value) => value.startsWith('['));
  const assumption = `In ${nameOf(latFirst, sample)}, ${isLngFirst ? 'longitude' : 'latitude'} was taken to come first.`;
  return { columns: { ...latFirst, isLngFirst, assumption }, rank };
}

/** Returns 2 if the numbers of some row could be degrees, 1 if some row has other numbers, and otherwise 0. */
function scoreValues(columns: Columns, { rows }: Sample): number {
  const positions = rows.flatMap((cells) => positionIn(cells, columns) ?? []);
  if (positions.some(({ lat, lng }) => Math.abs(lat) <= 180 && Math.abs(lng) <= 360)) return 2;
  return Math.min(positions.length, 1);
}

/** The columns that give each row's position, judged by their values first and by their headers second. */
export function findColumns(sample: Sample, isSwapped: boolean): Columns | undefined {
  const lngAxes = findAxes(sample, 'lng');
  const pairs = sample.headings.flatMap(({ role }, index) => (role === 'pair' ? index : []));
  const [best, second] = [
    ...findAxes(sample, 'lat').flatMap((lat) =>
      lngAxes.flatMap((lng) => rankSeparateColumns(lat, lng, sample)),
    ),
    ...pairs.map((index) => rankPairColumn(index, sample, isSwapped)),
  ]
    .map((candidate) => ({ ...candidate, fit: scoreValues(candidate.columns, sample) }))
    .sort((a, b) => b.fit - a.fit || a.rank - b.rank);
  if (!best || second?.fit !== best.fit || second.rank !== best.rank) return best?.columns;
  const choice = `${nameOf(best.columns, sample)} was read, though ${nameOf(second.columns, sample)} may be a position too.`;
  return withAssumptions(best.columns, choice);
}
