import type { Shape, ShapeEditor, ShapeId } from 'gmaps-shape-editor';
import { fitShapes } from '../page/camera.js';
import { byId, element, isTextField } from '../page/elements.js';
import { dismiss, notify, reasonOf } from '../page/notices.js';
import { counted } from '../panels/shape-text.js';
import type { Documents, ImportedDocument } from './documents.js';
import type { FileSummary, ReadMessage, ReadRequest, Source } from './read-worker.js';

const MOST_WARNINGS_SHOWN = 20;

function listWarnings(warnings: string[]): HTMLElement {
  const lines = warnings.slice(0, MOST_WARNINGS_SHOWN);
  if (warnings.length > lines.length) lines.push(`And ${warnings.length - lines.length} more.`);
  return element('ul', { tabIndex: 0 }, ...lines.map((line) => element('li', {}, line)));
}

function reportFailure(detail: string | Node): void {
  notify({ topic: 'import', tone: 'error', title: 'Nothing was imported', detail });
}

/** `ids` are those that the editor gave the shapes of all the files, in order. */
function documentsOf(files: FileSummary[], ids: ShapeId[]): ImportedDocument[] {
  let end = 0;
  return files.flatMap(({ shapeCount, document }) => {
    end += shapeCount;
    return document ? { document, ids: ids.slice(end - shapeCount, end) } : [];
  });
}

/** Reads in a worker, and adds everything or nothing. */
function importSources(
  map: google.maps.Map,
  editor: ShapeEditor,
  documents: Documents,
  request: ReadRequest,
): void {
  const worker = new Worker(new URL('./read-worker.ts', import.meta.url), { type: 'module' });
  const progress = element('progress', { ariaLabel: 'Import progress' });
  const topic = `reading-${performance.now()}`;
  const batches: Shape[][] = [];

  function stop(): void {
    worker.terminate();
    worker.onmessage = null;
    drawingListener.remove();
    dismiss(topic);
  }

  function add(shapes: Shape[], warnings: string[], files: FileSummary[]): void {
    const detail = warnings.length > 0 ? listWarnings(warnings) : undefined;
    if (shapes.length === 0) return reportFailure(detail ?? 'It holds no shapes.');
    try {
      const earlierShapes = editor.getShapes();
      void documents.add(documentsOf(files, editor.add(shapes)), earlierShapes);
    } catch (error) {
      return reportFailure(reasonOf(error));
    }
    editor.select([]);
    fitShapes(map, shapes);
    const title = `Imported ${counted(shapes.length, 'shape')}${detail ? `, with ${counted(warnings.length, 'warning')}` : ''}`;
    notify({ topic: 'import', tone: detail ? 'warning' : 'success', title, detail });
  }

  // The shapes were meant for the drawing that was open when the import began.
  const drawingListener = editor.addListener('change', ({ action }) => {
    if (action !== 'set') return;
    stop();
    reportFailure('The drawing was replaced while the file was being read.');
  });
  worker.onerror = () => {
    stop();
    reportFailure('The reader could not run. Check the connection, and try again.');
  };
  worker.onmessage = ({ data }: MessageEvent<ReadMessage>) => {
    if (data.type === 'progress') progress.value = data.fraction;
    else if (data.type === 'shapes') batches.push(data.shapes);
    else {
      stop();
      if (data.type === 'done') add(batches.flat(), data.warnings, data.files);
      else reportFailure(data.reason);
    }
  };
  dismiss('import');
  notify({ topic, tone: 'busy', title: 'Importing…', detail: progress, actions: { Cancel: stop } });
  worker.postMessage(request);
}

function sourcesIn(transfer: DataTransfer | null): Source[] {
  if (transfer?.files.length) return [...transfer.files];
  const text = transfer?.getData('text/plain');
  return text?.trim() ? [text] : [];
}

function acceptDrops(open: (sources: Source[]) => void): void {
  const target = byId('drop-target');
  const hasFiles = ({ dataTransfer }: DragEvent): boolean => Boolean(dataTransfer?.types.includes('Files'));
  document.addEventListener('dragover', (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    target.hidden = false;
  });
  document.addEventListener('dragleave', ({ relatedTarget }) => {
    if (!relatedTarget) target.hidden = true;
  });
  document.addEventListener('drop', (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    target.hidden = true;
    open(sourcesIn(event.dataTransfer));
  });
}

/** Takes files and text from the dialog, from a drop and from the clipboard. */
export function startImports(map: google.maps.Map, editor: ShapeEditor, documents: Documents): void {
  const dialog = byId<HTMLDialogElement>('import-dialog');
  const picker = byId<HTMLInputElement>('files');

  function open(sources: Source[]): void {
    if (sources.length === 0) return;
    // The dialog's switches count only while the user can see them.
    const isOn = (id: string): boolean => dialog.open && byId<HTMLInputElement>(id).checked;
    const options = {
      rows: isOn('rows-as-path') ? 'path' : undefined,
      swapLatLng: isOn('swap'),
      encoding: (dialog.open && byId<HTMLSelectElement>('encoding').value) || undefined,
    } as const;
    dialog.close();
    importSources(map, editor, documents, { sources, options });
  }

  byId('open-import').onclick = () => dialog.showModal();
  byId('choose-files').onclick = () => picker.click();
  picker.onchange = () => {
    open([...picker.files!]);
    // Otherwise choosing the same file again would be no change.
    picker.value = '';
  };
  byId('import-form').onsubmit = (event) => {
    event.preventDefault();
    open([byId<HTMLTextAreaElement>('import-text').value]);
  };
  document.addEventListener('paste', ({ target, clipboardData }) => {
    if (!isTextField(target)) open(sourcesIn(clipboardData));
  });
  acceptDrops(open);
}
