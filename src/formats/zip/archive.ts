import { unzipSync, type UnzipFileInfo, type Unzipped } from 'fflate';
import { FormatError, messageOf } from '../format-error.js';
import type { Reading } from '../input/reading.js';

function unzip(bytes: Uint8Array, filter: (file: UnzipFileInfo) => boolean): Unzipped {
  try {
    return unzipSync(bytes, { filter });
  } catch (error) {
    if (error instanceof FormatError) throw error;
    const reason = `The zip file is damaged, cut short or encrypted: ${messageOf(error)}.`;
    throw new FormatError('malformed', reason, undefined, { cause: error });
  }
}

/** The paths of the files in a zip. Nothing is unpacked. */
export function listFiles(bytes: Uint8Array): string[] {
  const paths = new Set<string>();
  unzip(bytes, ({ name }) => {
    // macOS adds a "._" twin of each file, which holds nothing of it.
    if (!/(^|\/)\._|\/$/.test(name)) paths.add(name);
    return false;
  });
  return [...paths];
}

/** Unpacks some files. fflate stops at the size that an entry declares, so a false size unpacks no more. */
export function unpackFiles(bytes: Uint8Array, paths: string[], reading: Reading): Unzipped {
  const wanted = new Set(paths);
  // The sizes are added up first, so that too much is refused before any of it is unpacked.
  unzip(bytes, ({ name, size, originalSize }) => {
    if (wanted.has(name)) reading.countUnzipped(Math.max(size, originalSize), name);
    return false;
  });
  return unzip(bytes, ({ name }) => wanted.has(name));
}
