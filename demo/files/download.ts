import type { Shape, ShapeEditor } from 'gmaps-shape-editor';
import { writeShapes, type AnyWriteFormat, type WriteOptions } from 'gmaps-shape-editor/formats';
import { byId, element } from '../page/elements.js';
import { dismiss, notify, reasonOf } from '../page/notices.js';
import { counted } from '../panels/shape-text.js';
import type { Documents } from './documents.js';
import { saveFile } from './save-file.js';

interface Offer {
  format: AnyWriteFormat;
  label: string;
  extension: string;
  note: string;
  /** For a format that holds only some kinds of shape. */
  holds?: (shape: Shape) => boolean;
}

const OFFERS: Offer[] = [
  { format: 'geojson', label: 'GeoJSON', extension: 'geojson', note: 'Reads back exactly as it is here' },
  { format: 'kml', label: 'KML', extension: 'kml', note: 'For Google Earth and My Maps' },
  { format: 'csv', label: 'CSV', extension: 'csv', note: 'For spreadsheets' },
  { format: 'wkt', label: 'WKT', extension: 'wkt', note: 'Geometry only, for databases' },
  {
    format: 'latlng',
    label: 'Lat/lng arrays',
    extension: 'json',
    note: 'Geometry only, for Google Maps code',
  },
  {
    format: 'gpx',
    label: 'GPX',
    extension: 'gpx',
    note: 'Points and lines only',
    holds: ({ kind }) => kind === 'point' || kind === 'polyline',
  },
  {
    format: 'polyline',
    label: 'Encoded polyline',
    extension: 'txt',
    note: 'Lines only',
    holds: ({ kind }) => kind === 'polyline',
  },
  {
    format: 'areas',
    label: 'Area list',
    extension: 'json',
    note: 'Rotatable areas only',
    holds: (shape) => shape.kind === 'area' && !shape.outline,
  },
];

function download({ format, label, extension }: Offer, shapes: Shape[], options: WriteOptions): void {
  byId<HTMLDialogElement>('download-dialog').close();
  try {
    saveFile(`shapes.${extension}`, writeShapes(shapes, format, options));
    dismiss('download');
  } catch (error) {
    notify({
      topic: 'download',
      tone: 'error',
      title: `${label} could not be written`,
      detail: reasonOf(error),
    });
  }
}

function createButton(offer: Offer, all: Shape[], options: WriteOptions): HTMLElement {
  const shapes = all.filter((shape) => offer.holds?.(shape) ?? true);
  const share = shapes.length < all.length ? `${shapes.length.toLocaleString('en')} of ` : '';
  return element(
    'button',
    { disabled: shapes.length === 0, onclick: () => download(offer, shapes, options) },
    element('strong', {}, offer.label),
    element('small', {}, offer.note),
    element('span', { className: 'measure' }, share + counted(all.length, 'shape')),
  );
}

export function startDownloads(editor: ShapeEditor, documents: Documents): void {
  byId('open-download').onclick = async () => {
    const shapes = editor.getShapes();
    const options = { document: await documents.documentFor(shapes) };
    const buttons = OFFERS.map((offer) => createButton(offer, shapes, options));
    byId('formats').replaceChildren(...buttons);
    byId<HTMLDialogElement>('download-dialog').showModal();
    buttons[0].focus();
  };
}
