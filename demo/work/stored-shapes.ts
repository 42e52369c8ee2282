import type { Shape } from 'gmaps-shape-editor';
import { readShapes, writeShapes } from 'gmaps-shape-editor/formats';
import { saveFile } from '../files/save-file.js';
import { dismiss, notify, reasonOf } from '../page/notices.js';
import { countVertices } from '../panels/shape-text.js';
import { STORAGE_PREFIX } from './preferences.js';
import { moveText, openStorage, readText, removeText, writeText } from './text-store.js';

const ASIDE_PREFIX = `${STORAGE_PREFIX}aside:`;
/** Up to here, work is written out at once. Larger work would hold the page up, and goes to a worker. */
const SMALL_WORK = { shapes: 500, vertices: 20_000 };
/** Beyond this, even handing the shapes to a worker after each edit takes too long. */
const MOST_VERTICES = 1_000_000;
const FULL = 'The browser’s storage is full.';

/** Items that hold unreadable work for which there was no room elsewhere. Nothing is written over them. */
const occupied = new Set<string>();
/** By item: the last worker that was given its shapes. It is stopped when they are out of date. */
const writers = new Map<string, Worker>();

export const itemOf = (drawingId: string): string => `${STORAGE_PREFIX}shapes:${drawingId}`;

function reportUnreadable(item: string, reason = ''): void {
  const discard = (): void => {
    removeText(item);
    occupied.delete(item);
    dismiss(item);
  };
  notify({
    topic: item,
    tone: 'warning',
    title: 'Some stored work could not be read',
    detail: `The original is kept aside, unchanged. ${reason}`,
    actions: {
      'Download it': async () => saveFile('unreadable-shapes.txt', (await readText(item)) ?? ''),
      'Delete it': discard,
    },
  });
}

function keepAside(item: string, reason: string): void {
  const aside = ASIDE_PREFIX + Date.now();
  try {
    moveText(item, aside);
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
  try {
    const text = await readText(item);
    if (text === undefined) return undefined;
    const { shapes, warnings } = await readShapes(text, { format: 'geojson' });
    // Saving what was only partly understood, such as a newer release's work, would lose the rest.
    const loss = warnings.find(({ code }) => code === 'skipped');
    if (!loss) return shapes;
    keepAside(item, loss.message);
  } catch (error) {
    keepAside(item, reasonOf(error));
  }
  return undefined;
}

function writeInWorker(item: string, shapes: readonly Shape[]): Promise<string> {
  const worker = new Worker(new URL('./write-worker.ts', import.meta.url), { type: 'module' });
  writers.set(item, worker);
  worker.postMessage(shapes);
  return new Promise<string>((resolve, reject) => {
    worker.onmessage = ({ data }) => resolve(data);
    worker.onerror = () => reject(new Error('The shapes could not be written out.'));
  }).finally(() => worker.terminate());
}

/** Rejects with an error whose message is fit for the user. What was stored before is then still there. */
export async function storeShapes(drawingId: string, shapes: readonly Shape[]): Promise<void> {
  const item = itemOf(drawingId);
  if (!openStorage()) throw new Error('The browser does not let this page store anything.');
  const vertices = shapes.reduce((total, shape) => total + countVertices(shape), 0);
  if (vertices > MOST_VERTICES) throw new Error('This drawing is too large to store in the browser.');
  if (occupied.has(item)) throw new Error(FULL);
  const isSmall = shapes.length <= SMALL_WORK.shapes && vertices <= SMALL_WORK.vertices;
  writers.get(item)?.terminate();
  try {
    await writeText(item, isSmall ? writeShapes(shapes, 'geojson') : await writeInWorker(item, shapes));
  } catch (error) {
    const isFull = error instanceof DOMException && error.name === 'QuotaExceededError';
    throw isFull ? new Error(FULL, { cause: error }) : error;
  }
}

export function forgetShapes(drawingId: string): void {
  const item = itemOf(drawingId);
  writers.get(item)?.terminate();
  if (!occupied.has(item)) removeText(item);
}
