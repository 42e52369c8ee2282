// What to run, from the environment. docs/benchmarks/editing.md lists the variables.
import { EDITORS } from './editors.mjs';

/** The sizes that targets compare. */
export const BASE_SIZE = 1000;
export const LARGEST_SIZE = 80_000;

const listIn = (variable) => process.env[variable]?.split(',').map((word) => word.trim());

function namesIn(variable, choices) {
  const names = listIn(variable) ?? choices;
  const unknown = names.find((name) => !choices.includes(name));
  if (unknown === undefined) return names;
  throw new Error(`${variable} has "${unknown}". Choose from: ${choices.join(', ')}.`);
}

function countsIn(variable, defaults) {
  const counts = listIn(variable)?.map(Number) ?? defaults;
  if (counts.every((count) => Number.isInteger(count) && count > 0)) return counts;
  throw new Error(`${variable} is "${process.env[variable]}": give whole numbers above 0.`);
}

export function readSettings(rowNames) {
  return {
    rows: namesIn('BENCH_ROWS', rowNames),
    editors: namesIn('BENCH_EDITORS', Object.keys(EDITORS)),
    sizes: countsIn('BENCH_SIZES', [100, BASE_SIZE, 10_000, LARGEST_SIZE]),
    visits: countsIn('BENCH_VISITS', [3])[0],
    capSeconds: countsIn('BENCH_CAP', [15])[0],
    profileFolder: process.env.BENCH_PROFILES,
  };
}
