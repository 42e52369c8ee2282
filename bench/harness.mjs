// What the suites share: interleaved timing, Markdown tables, and the built package.
import { cpus } from 'node:os';

/** Imports an entry of the built package, such as 'geometry'. */
export const importBuilt = (entry) => import(new URL(`../dist/entries/${entry}.js`, import.meta.url));

export function median(values) {
  const sorted = [...values].sort((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** A clock for `measure`: ms of processor time in all this process's threads, which other programs disturb less. */
export function processorTime() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/**
 * Times `{ name: () => result }` contenders and returns `{ name: { median, minimum, result } }`, in ms.
 * They take turns, and each round starts one further on, so that a busy machine or a garbage collection
 * does not always fall on the same one. A contender may be async.
 */
export async function measure(
  contenders,
  { rounds = 15, warmUps = 3, clock = () => performance.now() } = {},
) {
  const runs = Object.entries(contenders).map(([name, run]) => ({ name, run, times: [], result: undefined }));
  for (let round = 0; round < warmUps + rounds; round++) {
    for (let turn = 0; turn < runs.length; turn++) {
      const contender = runs[(round + turn) % runs.length];
      const start = clock();
      const outcome = contender.run();
      contender.result = outcome instanceof Promise ? await outcome : outcome;
      if (round >= warmUps) contender.times.push(clock() - start);
    }
  }
  return Object.fromEntries(
    runs.map(({ name, times, result }) => [
      name,
      { median: median(times), minimum: Math.min(...times), result },
    ]),
  );
}

/** Three significant digits, which is as much as a timing has. */
export const formatNumber = (value) => value.toLocaleString('en-US', { maximumSignificantDigits: 3 });

/** Prints a Markdown table, ready for docs/. Numbers go through `formatNumber`. */
export function printTable(headings, rows) {
  const cells = [headings, ...rows].map((row) =>
    row.map((cell) => (typeof cell === 'number' ? formatNumber(cell) : String(cell))),
  );
  const widths = headings.map((_, column) => Math.max(3, ...cells.map((row) => row[column].length)));
  cells.splice(
    1,
    0,
    widths.map((width) => '-'.repeat(width)),
  );
  for (const row of cells)
    console.log(`| ${row.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`);
  console.log();
}

export const describeMachine = () => `Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model.trim()}`;

/** Returns a function that gives the same numbers in [0, 1) for the same seed (Park and Miller's generator). */
export function seededRandom(seed) {
  const modulus = 2147483647;
  let state = (Math.abs(Math.trunc(seed)) % (modulus - 1)) + 1;
  return () => {
    state = (state * 48271) % modulus;
    return (state - 1) / (modulus - 1);
  };
}
