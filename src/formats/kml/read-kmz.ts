import { unzipSync, type UnzipFileInfo, type Unzipped } from 'fflate';
import { FormatError, messageOf, quote } from '../format-error.js';
import { decodeText } from '../input/decode-text.js';
import { unknownFormatError } from '../input/detect-format.js';
import { checkLimit } from '../input/limits.js';
import type { Reading } from '../input/reading.js';
import { KmlDocument } from './kml-document.js';
import { readKmlDocument } from './read-kml.js';

function explainMissingKml(names: string[]): string {
  if (names.some((name) => /\.shp$/i.test(name))) return 'This zip file holds a shapefile.';
  if (names.some((name) => name.startsWith('xl/')))
    return 'This is an Excel workbook: save the sheet as CSV.';
  return 'This zip file holds no KML file.';
}

/** Images stay packed. fflate stops at the size that an entry declares, so a false size unpacks no more. */
function unzipKmlFiles(bytes: Uint8Array): Unzipped {
  const names: string[] = [];
  let unzippedBytes = 0;
  const filter = ({ name, size, originalSize }: UnzipFileInfo): boolean => {
    names.push(name);
    // macOS adds a "._" twin of each file, which holds no KML.
    if (!/\.kml$/i.test(name) || /(^|\/)\._/.test(name)) return false;
    unzippedBytes += Math.max(size, originalSize);
    checkLimit('unzippedBytes', unzippedBytes, name);
    return true;
  };
  let files: Unzipped;
  try {
    files = unzipSync(bytes, { filter });
  } catch (error) {
    if (error instanceof FormatError) throw error;
    const reason = `The zip file is damaged, cut short or encrypted: ${messageOf(error)}.`;
    throw new FormatError('malformed', reason, undefined, { cause: error });
  }
  if (Object.keys(files).length === 0) throw unknownFormatError(explainMissingKml(names));
  return files;
}

function resolvePath(from: string, href: string): string {
  const segments = from.split('/').slice(0, -1);
  for (const segment of href.replaceAll('%20', ' ').split(/[\\/]/)) {
    if (segment === '..') segments.pop();
    else if (segment !== '.') segments.push(segment);
  }
  return segments.join('/');
}

export function readKmz(bytes: Uint8Array, reading: Reading): void {
  const files = unzipKmlFiles(bytes);
  const paths = Object.keys(files);
  const opened = new Map<string, KmlDocument>();

  const open = (path: string): KmlDocument => {
    const follow = (href: string): KmlDocument | undefined => {
      // GDAL writes links from the archive's root, and Google Earth from the linking file.
      const target = [resolvePath(path, href), href].find((candidate) => Object.hasOwn(files, candidate));
      return target === undefined ? undefined : open(target);
    };
    const file =
      opened.get(path) ?? new KmlDocument(decodeText(files[path], reading), reading, { path, follow });
    opened.set(path, file);
    return file;
  };

  const main =
    paths.find((path) => path.toLowerCase() === 'doc.kml') ??
    paths.find((path) => !path.includes('/')) ??
    paths[0];
  readKmlDocument(open(main), reading);
  for (const path of paths) {
    if (!opened.has(path)) reading.warn('skipped', `Nothing in ${quote(main)} links to this file.`, path);
  }
}
