import { quote } from '../format-error.js';
import { assuming, hasHemisphere, indexesOf, positionIn, type Axis, type Columns } from './columns.js';
import { findAxes, joinAxes, valuesOf, type Sample } from './find-axes.js';

/** How surely a header names a position. Lower is surer. */
const RANKS = { plain: 0, pair: 1, sameStem: 2, weak: 3, weakPair: 4, otherStems: 5, size: 6 };

interface Candidate {
  columns: Columns;
  rank: number;
}

const HAS_FRACTION = /[.,]\d|[°NSEW]/;
/** Sizes are seldom given so finely, and positions nearly always are. */
const IS_FINE = /[.,]\d{3}|[°NSEW]/;

const nameOf = (columns: Columns, { names }: Sample): string =>
  quote(
    indexesOf(columns)
      .map((index) => names[index])
      .join(', '),
  );

/** What else plainly named columns may mean. */
function findCaveat(lat: Axis, lng: Axis, { headings, names }: Sample): string | undefined {
  const [latName, lngName] = [quote(names[lat.degrees]), quote(names[lng.degrees])];
  if (headings[lng.degrees].hasLetterO && lng.headerLetter) return `In ${lngName}, the O was taken for west.`;
  // With no degrees before it, "min" is the least and not minutes.
  if (headings[lat.degrees].unit)
    return `${latName} and ${lngName} were read as a point, but may be a corner of a box.`;
  return undefined;
}

/** A header that leaves doubt counts only if its values look like degrees. */
function judgeSeparate(lat: Axis, lng: Axis, sample: Sample): Candidate[] {
  const columns = joinAxes(lat, lng, sample);
  const [first, second] = [sample.headings[lat.degrees], sample.headings[lng.degrees]];
  const bothShow = (pattern: RegExp): boolean =>
    [lat, lng].every(
      (axis) =>
        axis.minutes !== undefined || valuesOf(sample, axis.degrees).some((value) => pattern.test(value)),
    );
  const assumption = `The columns ${nameOf(columns, sample)} were taken for latitude and longitude.`;
  const doubted = (rank: number): Candidate[] => [{ columns: assuming(columns, assumption), rank }];

  if (first.doubt === 'size' || second.doubt === 'size') {
    if (bothShow(IS_FINE)) return [{ columns, rank: RANKS.size }];
    // A width is positive and less than its length. In Europe, latitude is the greater.
    const positions = sample.rows.flatMap((cells) => positionIn(cells, columns) ?? []);
    const sizes = positions.filter((at) => at.lat > 0 && at.lat <= at.lng);
    return bothShow(HAS_FRACTION) && sizes.length < positions.length / 2 ? doubted(RANKS.size) : [];
  }
  if (first.stem !== second.stem || first.doubt !== second.doubt) {
    return bothShow(second.mayBeAdjective ? IS_FINE : HAS_FRACTION) ? doubted(RANKS.otherStems) : [];
  }
  if (first.doubt) return bothShow(HAS_FRACTION) ? [{ columns, rank: RANKS.weak }] : doubted(RANKS.weak);
  const caveat = findCaveat(lat, lng, sample);
  if (caveat) return [{ columns: assuming(columns, caveat), rank: RANKS.sameStem }];
  return [{ columns, rank: first.stem ? RANKS.sameStem : RANKS.plain }];
}

/** Unless the header or the values give the order, it is GeoJSON's in square brackets, and Google's otherwise. */
function judgePair(index: number, sample: Sample, isSwapped: boolean): Candidate {
  const { first, doubt } = sample.headings[index];
  const rank = doubt ? RANKS.weakPair : RANKS.pair;
  const latFirst: Columns = { kind: 'pair', index, isLngFirst: false };
  if (first) return { columns: { ...latFirst, isLngFirst: first === 'lng' }, rank };
  const values = valuesOf(sample, index);
  const isShown = sample.rows.some((cells) => Math.abs(positionIn(cells, latFirst)?.lng ?? 0) > 90);
  if (isSwapped || isShown || values.every(hasHemisphere)) return { columns: latFirst, rank };
  const isLngFirst = values.some((value) => value.startsWith('['));
  const assumption = `In ${nameOf(latFirst, sample)}, ${isLngFirst ? 'longitude' : 'latitude'} was taken to come first.`;
  return { columns: { ...latFirst, isLngFirst, assumption }, rank };
}

/** 2 when some row has a position in degrees, 1 when one has numbers at all, and 0 otherwise. */
function fitOf(columns: Columns, { rows }: Sample): number {
  const positions = rows.flatMap((cells) => positionIn(cells, columns) ?? []);
  if (positions.some(({ lat, lng }) => Math.abs(lat) <= 180 && Math.abs(lng) <= 360)) return 2;
  return Math.min(positions.length, 1);
}

/** The columns that give each row's position, judged by their values first and by their headers second. */
export function findColumns(sample: Sample, isSwapped: boolean): Columns | undefined {
  const lngAxes = findAxes(sample, 'lng');
  const pairs = sample.headings.flatMap(({ role }, index) => (role === 'pair' ? index : []));
  const [best, second] = [
    ...findAxes(sample, 'lat').flatMap((lat) => lngAxes.flatMap((lng) => judgeSeparate(lat, lng, sample))),
    ...pairs.map((index) => judgePair(index, sample, isSwapped)),
  ]
    .map((candidate) => ({ ...candidate, fit: fitOf(candidate.columns, sample) }))
    .sort((a, b) => b.fit - a.fit || a.rank - b.rank);
  if (!best || second?.fit !== best.fit || second.rank !== best.rank) return best?.columns;
  const choice = `${nameOf(best.columns, sample)} was read, though ${nameOf(second.columns, sample)} may be a position too.`;
  return assuming(best.columns, choice);
}
