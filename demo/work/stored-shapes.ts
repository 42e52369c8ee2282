import type { Shape } from 'gmaps-shape-editor';
import { readShapes, writeShapes } from 'gmaps-shape-editor/formats';
import { saveFile } from '../files/save-file.js';
import { dismiss, notify, reasonOf } from '../page/notices.js';
import { countVertices } from '../panels/shape-text.js';
import { STORAGE_PREFIX } from './preferences.js';

const ASIDE_PREFIX = `${STORAGE_PREFIX}aside:`;
/** More than this cannot fit in a browser's five megabytes, so no time is spent writing it out. */
const MOST_VERTICES = 500_000;
const FULL = 'The browser’s storage is full.';

/** Items that hold unreadable work for which there was no room elsewhere. Nothing is written over them. */
const occupied = new Set<string>();

export const itemOf = (drawingId: string): string => `${STORAGE_PREFIX}shapes:${drawingId}`;

/** Where the browser forbids storage, even naming it throws. */
function openStorage(): Storage | undefined {
  try {
    return localStorage;
  } catch {
    return undefined;
  }
}

function reportUnreadable(item: string, reason = ''): void {
  const discard = (): void => {
    localStorage.removeItem(item);
    occupied.delete(item);
    dismiss(item);
  };
  notify({
    topic: item,
    tone: 'warning',
    title: 'Some stored work could not be read',
    detail: `${reason} The original is kept aside, unchanged.`,
    actions: {
      'Download it': () => saveFile('unreadable-shapes.txt', localStorage.getItem(item) ?? ''),
      'Delete it': discard,
    },
  });
}

function keepAside(item: string, text: string, reason: string): void {
  const aside = ASIDE_PREFIX + Date.now();
  try {
    localStorage.setItem(aside, text);
    localStorage.removeItem(item);
    reportUnreadable(aside, reason);
  } catch {
    occupied.add(item);
    reportUnreadable(item, reason);
  }
}

export function reportWorkKeptAside(): void {
  for (const item of Object.keys(openStorage() ?? {})) {
    if (item.startsWith(ASIDE_PREFIX)) reportUnreadable(item);
  }
}

/** Undefined when the drawing has never been stored, or cannot be read whole. */
export async function readStoredShapes(drawingId: string): Promise<Shape[] | undefined> {
  const item = itemOf(drawingId);
  const text = openStorage()?.getItem(item);
  if (text == null) return undefined;
  try {
    const { shapes, warnings } = await readShapes(text, { format: 'geojson' });
    // Saving what was only partly understood, such as a newer release's work, would lose the rest.
    const loss = warnings.find(({ code }) => code === 'skipped');
    if (!loss) return shapes;
    keepAside(item, text, loss.message);
  } catch (error) {
    keepAside(item, text, reasonOf(error));
  }
  return undefined;
}

/** Throws an error whose message is fit for the user. What was stored before is then still there. */
export function storeShapes(drawingId: string, shapes: readonly Shape[]): void {
  const item = itemOf(drawingId);
  const storage = openStorage();
  if (!storage) throw new Error('The browser does not let this page store anything.');
  const vertices = shapes.reduce((total, shape) => total + countVertices(shape), 0);
  if (occupied.has(item) || vertices > MOST_VERTICES) throw new Error(FULL);
  try {
    storage.setItem(item, writeShapes(shapes, 'geojson'));
  } catch (error) {
    const isFull = error instanceof DOMException && error.name === 'QuotaExceededError';
    throw isFull ? new Error(FULL, { cause: error }) : error;
  }
}

export function forgetShapes(drawingId: string): void {
  const item = itemOf(drawingId);
  if (!occupied.has(item)) openStorage()?.removeItem(item);
}
