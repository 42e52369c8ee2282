// Holds what an application downloads to a limit. It measures dist/, so build first.
// With --write, it also puts the figures into docs/benchmarks/size.md.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { format, resolveConfig } from 'prettier';
import { build } from 'vite';
import { ROOT } from './run.mjs';

/**
 * Limits are in kB. `later` has one for each chunk that is fetched by `import()`, by the chunk's name.
 * A size that misses its `aim` has a limit just above where it stands, so that it cannot grow unnoticed.
 */
const CASES = [
  ...['AreaController', 'CircleController'].map((name) => ({
    entry: 'gmaps-shape-editor',
    names: [name],
    upFront: 39,
    later: {
      snapping: { label: 'snapping', limit: 4.5 },
    },
  })),
  {
    entry: 'gmaps-shape-editor',
    names: ['editShape'],
    aim: 46,
    upFront: 48,
    later: {
      snapping: { label: 'snapping', limit: 4.5 },
    },
  },
  {
    entry: 'gmaps-shape-editor',
    names: ['ShapeEditor'],
    aim: 82,
    upFront: 94,
    later: {
      freehand: { label: 'freehand smoothing', limit: 3 },
      'three-points': { label: 'sectors, and areas from one side', limit: 2 },
      'optional-aids': { label: 'tracing and edge lengths', limit: 4 },
      'coordinate-entry': { label: 'typed coordinates', limit: 3 },
      'zone-rules': { label: 'shared borders and the rule against overlap', limit: 26 },
      'align-tool': { label: 'aligning zones', limit: 34 },
      'zone-operations': { label: 'cutting, splitting and merging', limit: 30 },
      'simplify-tool': { label: 'simplifying', limit: 13.5 },
      'buffer-tool': { label: 'buffering', limit: 33 },
      'part-tools': { label: 'separating parts and removing holes', limit: 1 },
    },
  },
  {
    entry: 'gmaps-shape-editor/drawing',
    names: ['DrawingManager', 'OverlayType', 'installDrawingManager'],
    part: 'all that drawing needs',
    upFront: 15,
  },
  { entry: 'gmaps-shape-editor/geometry', names: ['encodePath', 'decodePath'], part: 'all', upFront: 1.5 },
];
/** The files for script tags that are whole in themselves, with their limits. */
const CLASSIC_SCRIPTS = { 'global.js': 158, 'global-all.js': 310, 'offline-maps.js': 55 };
const ELEMENT_LIMITS = { untilEditable: 130, later: 175 };
const PAGE = join(ROOT, 'docs/benchmarks/size.md');

/** The chunks of an application that uses these names and nothing else. */
async function bundle({ entry, names }) {
  const folder = join(ROOT, '.cache/size');
  const input = join(folder, 'app.js');
  mkdirSync(folder, { recursive: true });
  writeFileSync(input, `import { ${names} } from '${entry}';\nglobalThis.used = [${names}];\n`);
  const { output } = await build({
    configFile: false,
    root: ROOT,
    logLevel: 'warn',
    build: { write: false, target: 'es2022', modulePreload: false, rolldownOptions: { input } },
  });
  return output.filter(({ type }) => type === 'chunk');
}

function withStaticImports(start, chunks) {
  const found = new Set([start]);
  for (const chunk of found) {
    for (const name of chunk.imports) found.add(chunks.find(({ fileName }) => fileName === name));
  }
  return [...found];
}

const kilobytes = (chunks) =>
  chunks.reduce((sum, { code }) => sum + gzipSync(code, { level: 9 }).length, 0) / 1000;

async function measure({
  entry,
  names,
  part = 'all that editing needs',
  upFront,
  aim = upFront,
  later = {},
}) {
  const chunks = await bundle({ entry, names });
  const subject = names.map((name) => `\`${name}\``).join(', ');
  const entryChunk = chunks.find(({ isEntry }) => isEntry);
  const first = withStaticImports(entryChunk, chunks);
  const rows = [{ subject, part, size: kilobytes(first), limit: upFront, aim }];
  const lateChunks = chunks.filter(({ isDynamicEntry }) => isDynamicEntry);
  const [found, expected] = [lateChunks.map(({ name }) => name), Object.keys(later)].map((list) =>
    list.toSorted().join(', '),
  );
  if (found !== expected) {
    throw new Error(
      `${subject} loads [${found}] later, but scripts/check-size.mjs has limits for [${expected}].`,
    );
  }
  for (const [name, { label, limit }] of Object.entries(later)) {
    const lateChunk = lateChunks.find((chunk) => chunk.name === name);
    const added = withStaticImports(lateChunk, chunks).filter((chunk) => !first.includes(chunk));
    rows.push({ subject, part: `${label}, on first use`, size: kilobytes(added), limit });
  }
  return rows;
}

const readScript = (fileName) => ({ fileName, code: readFileSync(join(ROOT, 'dist', fileName), 'utf8') });

function measureClassicScripts() {
  return Object.entries(CLASSIC_SCRIPTS).map(([name, limit]) => ({
    subject: `\`dist/${name}\``,
    part: 'all',
    size: kilobytes([readScript(name)]),
    limit,
  }));
}

function measureElementScript() {
  const chunks = readdirSync(join(ROOT, 'dist'))
    .filter((name) => /^element.*\.js$/.test(name))
    .map(readScript)
    .map((chunk) => {
      const imports = [...chunk.code.matchAll(/\b(?:from|import)"\.\/([^"]+)"/g)].map(([, name]) => name);
      return { ...chunk, imports };
    });
  const starts = ['element.js', 'element-read-wkt-'].map((prefix) =>
    chunks.find(({ fileName }) => fileName.startsWith(prefix)),
  );
  const first = [...new Set(starts.flatMap((start) => withStaticImports(start, chunks)))];
  const rest = chunks.filter((chunk) => !first.includes(chunk));
  const subject = '`dist/element.js`';
  return [
    {
      subject,
      part: 'until a WKT value can be edited',
      size: kilobytes(first),
      limit: ELEMENT_LIMITS.untilEditable,
    },
    {
      subject,
      part: 'all other readers and tools, each on first use',
      size: kilobytes(rest),
      limit: ELEMENT_LIMITS.later,
    },
  ];
}

async function writeTable(rows) {
  const lines = [
    '| Import | Part | kB | Limit |',
    '| --- | --- | --: | --: |',
    ...rows.map(({ subject, part, size, limit }, index) => {
      const heading = subject === rows[index - 1]?.subject ? '' : subject;
      return `| ${heading} | ${part} | ${size.toFixed(1)} | ${limit} |`;
    }),
  ];
  const text = readFileSync(PAGE, 'utf8').replace(/(^\|.*\n)+/m, `${lines.join('\n')}\n`);
  writeFileSync(PAGE, await format(text, { ...(await resolveConfig(PAGE)), filepath: PAGE }));
}

const rows = [];
for (const sizeCase of CASES) rows.push(...(await measure(sizeCase)));
rows.push(...measureElementScript(), ...measureClassicScripts());
for (const { subject, part, size, limit, aim } of rows) {
  const isOver = size > limit;
  const miss = size > aim ? ` (misses its aim of ${aim} kB by ${(size - aim).toFixed(1)})` : '';
  console.log(`${isOver ? 'OVER' : 'ok  '} ${size.toFixed(3)} of ${limit} kB: ${subject}, ${part}${miss}`);
  if (isOver) process.exitCode = 1;
}
if (process.argv.includes('--write')) await writeTable(rows);
