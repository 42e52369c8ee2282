import type { Shape, ShapeId } from 'gmaps-shape-editor';
import type { FileDocument } from 'gmaps-shape-editor/formats';
import { notify } from '../page/notices.js';
import { STORAGE_PREFIX } from '../work/preferences.js';
import { readText, removeText, writeText } from '../work/text-store.js';

/** The rest of an imported file, and the shapes that came with it. */
export interface ImportedDocument {
  document: FileDocument;
  ids: ShapeId[];
}

const itemOf = (drawingId: string): string => `${STORAGE_PREFIX}documents:${drawingId}`;

const isImported = (value: Partial<ImportedDocument> | null): boolean =>
  typeof value?.document === 'object' && Array.isArray(value.ids);

function withShapesAmong(imports: ImportedDocument[], shapes: Shape[]): ImportedDocument[] {
  const present = new Set(shapes.map(({ id }) => id));
  return imports.filter(({ ids }) => ids.some((id) => present.has(id)));
}

/** Keeps what the files imported into each drawing held beside their shapes, so that a download has it too. */
export class Documents {
  /** By drawing: what storage had no room for. */
  readonly #unsaved = new Map<string, ImportedDocument[]>();
  readonly #openDrawingId: () => string;

  constructor(openDrawingId: () => string) {
    this.#openDrawingId = openDrawingId;
  }

  async #load(drawingId: string): Promise<ImportedDocument[]> {
    try {
      return (
        this.#unsaved.get(drawingId) ??
        JSON.parse((await readText(itemOf(drawingId))) ?? '[]').filter(isImported)
      );
    } catch {
      return [];
    }
  }

  /** `earlierShapes` are those that the drawing had before. A file that none of them came from is forgotten. */
  async add(imports: ImportedDocument[], earlierShapes: Shape[]): Promise<void> {
    const drawingId = this.#openDrawingId();
    const earlier = await this.#load(drawingId);
    const all = [...withShapesAmong(earlier, earlierShapes), ...imports];
    if (earlier.length + all.length === 0) return;
    this.#unsaved.set(drawingId, all);
    try {
      await writeText(itemOf(drawingId), JSON.stringify(all));
      if (this.#unsaved.get(drawingId) === all) this.#unsaved.delete(drawingId);
    } catch {
      const detail =
        'Its title, folders and the like last until you close this page. Download it to keep them.';
      notify({ topic: 'documents', tone: 'warning', title: 'The rest of the file is not saved', detail });
    }
  }

  /** A file has one title, so for each format the first file counts, of those whose shapes are still here. */
  async documentFor(shapes: Shape[]): Promise<FileDocument> {
    const imports = withShapesAmong(await this.#load(this.#openDrawingId()), shapes);
    return Object.assign({}, ...imports.map(({ document }) => document).reverse());
  }

  discard(drawingId: string): void {
    this.#unsaved.delete(drawingId);
    removeText(itemOf(drawingId));
  }
}
