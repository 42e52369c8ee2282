// Turns recorded phases into figures, and figures into verdicts.
import { formatNumber, median, printTable } from '../harness.mjs';

export const formatCount = (count) => count.toLocaleString('en-US');

/** The median of the phases with a name. `field` is `total`, `script` or `drawing`. */
export function figureOf(phases, name, field = 'total') {
  return median(phases.filter((phase) => phase.name === name).map((phase) => phase[field]));
}

/** The editor's script, with the map's drawing in brackets. */
export function timesOf(phases, name) {
  return `${formatNumber(figureOf(phases, name, 'script'))} (${formatNumber(figureOf(phases, name, 'drawing'))})`;
}

export function printSection(title, headings, rows) {
  console.log(`### ${title}\n`);
  printTable(headings, rows);
}

export const verdict = (measure, target, measured, isMet) => [
  measure,
  target,
  measured,
  isMet ? 'met' : '**missed**',
];

const against = (ours, theirs) => `${formatNumber(ours)} ms against ${formatNumber(theirs)}`;
const formatRatio = (ratio) => `${ratio.toLocaleString('en-US', { maximumSignificantDigits: 2 })}×`;

/** `aside` follows the peer's time. */
export function fasterThan(measure, times, peer, ours, theirs, aside = '') {
  const ratio = theirs / ours;
  const target = times === 1 ? `no slower than ${peer}` : `${times}× faster than ${peer}`;
  const outcome = ratio >= 1 ? `${formatRatio(ratio)} faster` : `${formatRatio(1 / ratio)} slower`;
  return verdict(measure, target, `${against(ours, theirs)}${aside}: ${outcome}`, ratio >= times);
}

export function atMostTimes(measure, times, baseline, time, baseTime) {
  const target = `at most ${formatNumber(times)}× ours ${baseline}`;
  const measured = `${against(time, baseTime)}: ${formatRatio(time / baseTime)}`;
  return verdict(measure, target, measured, time / baseTime <= times);
}
