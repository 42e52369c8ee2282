// Reading and writing each format at two sizes, ten times apart, to show that time and memory grow in step.
// Each file is read in a fresh process, which is what makes its peak memory its own.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { SAMPLE_WRITERS } from './format-samples.mjs';
import { formatNumber, importBuilt, printTable, seededRandom } from './harness.mjs';

const { readShapes, writeShapes } = await importBuilt('formats');

const VERTICES_IN_PATH = 500;
const random = seededRandom(1);
const toMicrodegrees = (degrees) => Math.round(degrees * 1e6) / 1e6;
const somewhere = () => ({
  lat: toMicrodegrees(120 * random() - 60),
  lng: toMicrodegrees(340 * random() - 170),
});

function raggedRing() {
  const center = somewhere();
  return Array.from({ length: VERTICES_IN_PATH }, (_, index) => {
    const angle = (2 * Math.PI * index) / VERTICES_IN_PATH;
    const reach = 0.1 + 0.01 * random();
    return {
      lat: toMicrodegrees(center.lat + reach * Math.sin(angle)),
      lng: toMicrodegrees(center.lng + reach * Math.cos(angle)),
    };
  });
}

const CONTENTS = {
  polygons: { count: 400, make: () => ({ kind: 'polygon', parts: [[raggedRing()]] }) },
  lines: { count: 400, make: () => ({ kind: 'polyline', path: raggedRing() }) },
  points: { count: 20_000, make: () => ({ kind: 'point', position: somewhere() }) },
  areas: {
    count: 20_000,
    make: () => ({ kind: 'area', center: somewhere(), width: 90, height: 40, rotation: 30 }),
  },
};
const CASES = {
  polygons: ['geojson', 'kml', 'kmz', 'wkt', 'csv', 'latlng', 'shapefile', 'wkb', 'topojson', 'esri'],
  lines: ['gpx', 'polyline'],
  points: ['geojson', 'kml', 'gpx', 'csv'],
  areas: ['areas'],
};

const countVertices = (shapes) =>
  shapes.reduce((sum, shape) => sum + ((shape.path ?? shape.parts?.[0][0])?.length ?? 1), 0);

/** Processor time rather than the clock's, so that other work on the machine counts for little. */
function processorMilliseconds() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

async function measureFile(path) {
  const memoryBefore = process.memoryUsage.rss();
  const bytes = readFileSync(path);
  const start = processorMilliseconds();
  const { shapes, ...read } = await readShapes(bytes);
  const format = read.sourceFormat ?? read.format;
  const readAt = processorMilliseconds();
  const megabytes = (process.resourceUsage().maxRSS * 1024 - memoryBefore) / 1e6;
  if (!(format in SAMPLE_WRITERS)) writeShapes(shapes, format);
  const write = processorMilliseconds() - readAt;
  return { read: readAt - start, write, megabytes, vertices: countVertices(shapes) };
}

function saveSamples(folder, content, scale) {
  const { count, make } = CONTENTS[content];
  const shapes = Array.from({ length: count * scale }, (_, index) => ({
    ...make(),
    properties: { name: `Place ${index}`, owner: 'Ås kommune' },
  }));
  for (const format of CASES[content]) {
    writeFileSync(
      join(folder, format),
      SAMPLE_WRITERS[format]?.(shapes, writeShapes) ?? writeShapes(shapes, format),
    );
  }
  return countVertices(shapes);
}

// A child's peak memory starts from its parent's, so the samples are made in a process of their own too.
const inFreshProcess = (...words) =>
  JSON.parse(
    execFileSync(process.execPath, [fileURLToPath(import.meta.url), ...words], { encoding: 'utf8' }),
  );

function measureContent(folder, content, scale) {
  const vertices = inFreshProcess('save', folder, content, String(scale));
  return CASES[content].map((format) => {
    const path = join(folder, format);
    const result = inFreshProcess('measure', path);
    assert.equal(result.vertices, vertices, `${format} lost vertices`);
    return { ...result, fileMegabytes: statSync(path).size / 1e6 };
  });
}

function printGrowth() {
  const folder = mkdtempSync(join(tmpdir(), 'formats-bench-'));
  try {
    const rows = Object.entries(CASES).flatMap(([content, formats]) => {
      const [small, large] = [1, 10].map((scale) => measureContent(folder, content, scale));
      return formats.map((format, index) => {
        const both = (key) => `${formatNumber(small[index][key])} → ${formatNumber(large[index][key])}`;
        const write = format in SAMPLE_WRITERS ? '' : both('write');
        return [format, content, both('fileMegabytes'), both('read'), both('megabytes'), write];
      });
    });
    printTable(['Format', 'Content', 'File, MB', 'Read, ms', 'Peak memory, MB', 'Write, ms'], rows);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const [task, path, content, scale] = process.argv.slice(2);
if (task === 'save') console.log(saveSamples(path, content, Number(scale)));
else if (task === 'measure') console.log(JSON.stringify(await measureFile(path)));
else printGrowth();
