import { quote } from '../format-error.js';
import { decodeText } from '../input/decode-text.js';
import type { Reading } from '../input/reading.js';
import type { XmlElement } from '../xml/parse-xml.js';
import { KmlDocument } from './kml-document.js';
import { readKmlDocument } from './read-kml.js';

function resolvePath(from: string, href: string): string {
  const segments = from.split('/').slice(0, -1);
  for (const segment of href.replaceAll('%20', ' ').split(/[\\/]/)) {
    if (segment === '..') segments.pop();
    else if (segment !== '.') segments.push(segment);
  }
  return segments.join('/');
}

function hrefsIn(element: XmlElement): string[] {
  return element.name === 'href' ? [element.text.trim()] : element.children.flatMap(hrefsIn);
}

/** `files` are the archive's KML files, and `allPaths` names its images too. */
export function readKmz(files: Map<string, Uint8Array>, allPaths: string[], reading: Reading): void {
  const paths = [...files.keys()];
  const opened = new Map<string, KmlDocument>();

  const open = (path: string): KmlDocument => {
    const follow = (href: string): KmlDocument | undefined => {
      // GDAL writes links relative to the archive's root. Google Earth writes them relative to the file with the link.
      const target = [resolvePath(path, href), href].find((candidate) => files.has(candidate));
      return target === undefined ? undefined : open(target);
    };
    const file =
      opened.get(path) ??
      new KmlDocument(decodeText(files.get(path) as Uint8Array, reading).text, reading, { path, follow });
    opened.set(path, file);
    return file;
  };

  const main =
    paths.find((path) => path.toLowerCase() === 'doc.kml') ??
    paths.find((path) => !path.includes('/')) ??
    paths[0];
  readKmlDocument(open(main), reading);
  const used = new Set(hrefsIn(open(main).top).map((href) => resolvePath(main, href)));
  const image = allPaths.find((path) => used.has(path) && !files.has(path));
  if (image) reading.warn('skipped', 'The images and models in the archive were left out.', image);
  for (const path of paths) {
    if (!opened.has(path)) reading.warn('skipped', `Nothing in ${quote(main)} links to this file.`, path);
  }
}
