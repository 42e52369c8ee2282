// Turns recorded phases into figures, and figures into verdicts.
import { formatNumber, median, printTable } from '../harness.mjs';

export const formatCount = (count) => count.toLocaleString('en-US');

/** The median of the phases with a name. `field` is `script`, `drawing` or `elapsed`. */
export function figureOf(phases, name, field = 'script') {
  return median(phases.filter((phase) => phase.name === name).map((phase) => phase[field]));
}

/** The editor's script, with the map's drawing in brackets. */
export function timesOf(phases, name) {
  return `${formatNumber(figureOf(phases, name))} (${formatNumber(figureOf(phases, name, 'drawing'))})`;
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

export function fasterThanModify(measure, times, ours, theirs) {
  const ratio = theirs / ours;
  const target = times === 1 ? 'no slower than `Modify`' : `${times}× faster than \`Modify\``;
  const measured = ratio >= 1 ? `${formatNumber(ratio)}× faster` : `${formatNumber(1 / ratio)}× slower`;
  return verdict(measure, target, measured, ratio >= times);
}

export function atMostTimes(measure, times, baseline, ratio) {
  const target = `at most ${formatNumber(times)}× the time ${baseline}`;
  return verdict(measure, target, `${formatNumber(ratio)}×`, ratio <= times);
}
