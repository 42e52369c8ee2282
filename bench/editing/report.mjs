// Turns recorded phases into figures, and figures into lines of a table.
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

/** One line of the table of results. */
export const resultLine = (work, goal, measured) => [work, goal, measured];

const against = (ours, theirs) => `${formatNumber(ours)} ms against ${formatNumber(theirs)}`;
const formatRatio = (ratio) => `${ratio.toLocaleString('en-US', { maximumSignificantDigits: 2 })}×`;

export const timesFaster = (times, peer) => `${times}× faster than ${peer}`;

/** Our time beside a peer's. `aside` follows the peer's time. */
export function besidePeer(work, goal, ours, theirs, aside = '') {
  const ratio = theirs / ours;
  const outcome = ratio >= 1 ? `${formatRatio(ratio)} faster` : `${formatRatio(1 / ratio)} slower`;
  return resultLine(work, goal, `${against(ours, theirs)}${aside}: ${outcome}`);
}

/** Our time beside our own time for other work. */
export const besideOwn = (work, goal, time, baseTime) =>
  resultLine(work, goal, `${against(time, baseTime)}: ${formatRatio(time / baseTime)}`);

/** Like `besideOwn`, with a limit as the goal. `baseline` describes the other work. */
export function atMostTimes(work, times, baseline, time, baseTime) {
  return besideOwn(work, `at most ${formatNumber(times)}× ours ${baseline}`, time, baseTime);
}
