// What to run, from the environment. docs/benchmarks/editing.md lists the variables.

/** The sizes that targets compare. */
export const BASE_SIZE = 1000;
export const LARGEST_SIZE = 80_000;

export function readSettings(rowNames, usualRows) {
  const { BENCH_ROWS, BENCH_VISITS = '3', BENCH_PROFILES } = process.env;
  const rows = BENCH_ROWS?.split(',').map((word) => word.trim()) ?? usualRows;
  const unknown = rows.find((name) => !rowNames.includes(name));
  if (unknown !== undefined)
    throw new Error(`BENCH_ROWS has "${unknown}". Choose from: ${rowNames.join(', ')}.`);
  if (!/^[1-9]\d*$/.test(BENCH_VISITS))
    throw new Error(`BENCH_VISITS is "${BENCH_VISITS}": give a whole number above 0.`);
  return { rows, visits: Number(BENCH_VISITS), profileFolder: BENCH_PROFILES };
}
