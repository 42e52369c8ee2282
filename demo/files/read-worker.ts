import type { Shape } from 'gmaps-shape-editor';
import { readShapes, type FileDocument, type AnyReadOptions } from 'gmaps-shape-editor/formats';

/** A file, or text that was pasted. */
export type Source = File | string;

export interface ReadRequest {
  sources: Source[];
  options: Pick<AnyReadOptions, 'rows' | 'swapLatLng' | 'encoding'>;
}

/** What one source gave. Its shapes follow those of the source before it. */
export interface FileSummary {
  shapeCount: number;
  document?: FileDocument;
}

export type ReadMessage =
  | { type: 'progress'; fraction: number }
  | { type: 'shapes'; shapes: Shape[] }
  | { type: 'done'; warnings: string[]; files: FileSummary[] }
  | { type: 'failed'; reason: string };

/** The page stands still while it unpacks a message, so shapes are sent a few at a time. */
const SHAPES_PER_MESSAGE = 250;

const send = (message: ReadMessage): void => self.postMessage(message);

async function readAll({ sources, options }: ReadRequest): Promise<void> {
  const notes: string[] = [];
  const files: FileSummary[] = [];
  for (const [index, source] of sources.entries()) {
    const origin = typeof source === 'string' ? '' : `${source.name}: `;
    const onProgress = (part: number): void =>
      send({ type: 'progress', fraction: (index + part) / sources.length });
    try {
      const { shapes, warnings, document } = await readShapes(source, { ...options, onProgress });
      files.push({ shapeCount: shapes.length, document });
      for (const { message, place } of warnings) notes.push(`${origin}${message} (at ${place})`);
      for (let start = 0; start < shapes.length; start += SHAPES_PER_MESSAGE) {
        send({ type: 'shapes', shapes: shapes.slice(start, start + SHAPES_PER_MESSAGE) });
      }
    } catch (error) {
      return send({ type: 'failed', reason: origin + (error as Error).message });
    }
  }
  send({ type: 'done', warnings: notes, files });
}

self.onmessage = ({ data }: MessageEvent<ReadRequest>) => readAll(data);
