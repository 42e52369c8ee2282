import { FormatError } from '../format-error.js';
import { extensionOf, formatOfName, unknownFormatError } from '../input/detect-format.js';
import type { Reading } from '../input/reading.js';
import { readBytes } from '../read-text.js';
import type { AnyReadFormat } from '../types.js';
import { listFiles, unpackFiles } from './archive.js';

/** A zip may hold zips, as portals pack one for each layer. It goes no deeper, since a zip can hold itself. */
const DEEPEST_ZIP = 2;

const hasExtension =
  (...extensions: string[]) =>
  (path: string): boolean =>
    extensions.includes(extensionOf(path));
const isKml = hasExtension('kml');
const isShp = hasExtension('shp');
const isZip = hasExtension('zip', 'kmz');
const isData = (path: string): boolean => isShp(path) || isZip(path) || formatOfName(path) !== undefined;
/** Files that may hold shapes, though they are not read beside others. */
const mayBeData = (path: string): boolean =>
  hasExtension('gml', 'gpkg', 'dxf', 'tab', 'mif', 'xls', 'xlsx', 'txt')(path) &&
  !/read.?me|licen[cs]e/i.test(path);

async function readShapefiles(
  bytes: Uint8Array,
  layers: string[],
  paths: string[],
  reading: Reading,
): Promise<void> {
  const { readShapefile } = await import('../shapefile/read-shapefile.js');
  const byLowerCase = new Map(paths.map((path) => [path.toLowerCase(), path]));
  const partsOf = (layer: string): string[] =>
    ['dbf', 'prj', 'cpg'].map(
      (extension) => byLowerCase.get(layer.slice(0, -3).toLowerCase() + extension) ?? '',
    );
  const files = unpackFiles(bytes, [...layers, ...layers.flatMap(partsOf)], reading);
  for (const layer of layers) {
    const [dbf, prj, cpg] = partsOf(layer).map((path) => files[path]);
    await reading.attemptFile(layer, () => readShapefile({ shp: files[layer], dbf, prj, cpg }, reading));
  }
}

/** Reads each file as if it had been opened alone, and gives the format of the first. */
async function readEach(
  bytes: Uint8Array,
  paths: string[],
  reading: Reading,
  depth: number,
): Promise<AnyReadFormat> {
  const files = unpackFiles(bytes, paths, reading);
  const formats: AnyReadFormat[] = [];
  for (const path of paths) {
    await reading.attemptFile(path, async () => {
      formats.push(
        await (isZip(path)
          ? readZip(files[path], reading, depth + 1)
          : readBytes(files[path], reading, path)),
      );
    });
  }
  // With no format, every file was bad, and the reading ends with the first one's cause.
  return formats[0] ?? 'kmz';
}

function choose(paths: string[]): string[] {
  if (paths.some((path) => path.startsWith('xl/'))) {
    throw unknownFormatError('This is an Excel workbook: save the sheet as CSV.');
  }
  // What stands beside KML or a Shapefile is mostly the same data again. Text files are mostly notes.
  const choices = [isKml, isShp, isData, hasExtension('txt')].map((test) => paths.filter(test));
  const chosen = choices.find((choice) => choice.length > 0);
  if (chosen) return chosen;
  throw unknownFormatError('This zip file holds no KML, no Shapefile and no other file of a known format.');
}

/** Reads a KMZ, a zipped Shapefile, or a zip of files in any other format. */
export async function readZip(bytes: Uint8Array, reading: Reading, depth = 1): Promise<AnyReadFormat> {
  if (depth > DEEPEST_ZIP)
    throw new FormatError('too-large', 'The input is over the limit of one zip within a zip.');
  const paths = listFiles(bytes);
  const chosen = choose(paths);
  const taken = new Set(chosen);
  for (const path of paths.filter((other) => (isData(other) || mayBeData(other)) && !taken.has(other))) {
    reading.warn('skipped', `Only the .${extensionOf(chosen[0])} files of the zip were read.`, path);
  }
  if (isKml(chosen[0])) {
    (await import('../kml/read-kmz.js')).readKmz(unpackFiles(bytes, chosen, reading), paths, reading);
    return 'kmz';
  }
  if (!isShp(chosen[0])) return readEach(bytes, chosen, reading, depth);
  await readShapefiles(bytes, chosen, paths, reading);
  return 'shapefile';
}
