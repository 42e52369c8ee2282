import { quote } from '../format-error.js';
import { addFeature } from '../input/add-feature.js';
import type { Reading } from '../input/reading.js';
import { takeShapeColumns } from '../shape-columns.js';
import { attributeOf, childNamed, childText, type XmlElement } from '../xml/parse-xml.js';
import { KmlDocument } from './kml-document.js';
import { readProperties } from './kml-properties.js';
import { readStyle } from './kml-style.js';
import { isGeometry, parseGeometries } from './parse-geometry.js';

const NOT_SHAPES = new Set(['groundoverlay', 'screenoverlay', 'photooverlay', 'tour', 'networklinkcontrol']);

function readPlacemark(placemark: XmlElement, folder: string, file: KmlDocument, reading: Reading): void {
  const name = childText(placemark, 'name');
  const source = { reading, place: file.placeOf(placemark) + (name ? `, placemark ${quote(name)}` : '') };
  const figures = parseGeometries(placemark.children.filter(isGeometry), source);
  const properties = readProperties(placemark, folder, file);
  const { id = attributeOf(placemark, 'id') || undefined, type } = takeShapeColumns(properties);
  addFeature(figures, { id, type, properties, style: readStyle(placemark, figures, file, source) }, source);
}

/** Reads a document's placemarks, and those of the files in the same archive that it links to. */
export function readKmlDocument(main: KmlDocument, reading: Reading): void {
  // A Map's iterator also reaches the entries added on the way, and each file only once.
  const foldersByFile = new Map([[main, '']]);

  const visitLink = (link: XmlElement, folder: string, file: KmlDocument): void => {
    const href = childText(childNamed(link, 'link') ?? childNamed(link, 'url'), 'href') ?? '';
    const linked = file.archive?.follow(href);
    if (!linked) {
      const message = `The NetworkLink to "${href.slice(0, 2000)}" was not fetched. Download that file and open it.`;
      reading.warn('network-link', message, file.placeOf(link));
    } else if (!foldersByFile.has(linked)) {
      foldersByFile.set(linked, folder);
    }
  };

  const visit = (element: XmlElement, folder: string, file: KmlDocument): void => {
    const source = { reading, place: file.placeOf(element) };
    if (element.name === 'placemark') readPlacemark(element, folder, file, reading);
    else if (element.name === 'networklink') visitLink(element, folder, file);
    else if (isGeometry(element)) addFeature(parseGeometries([element], source), {}, source);
    else if (element.name === 'coordinates') {
      reading.warn('skipped', 'Coordinates outside any geometry were left out.', source.place);
    } else if (NOT_SHAPES.has(element.name)) {
      const name = childText(element, 'name');
      const label = name ? `${element.writtenName} ${quote(name)}` : element.writtenName;
      reading.warn('skipped', `The ${label} is not a shape, and was left out.`, source.place);
    } else {
      const name = element.name === 'folder' ? childText(element, 'name') : undefined;
      const inner = name && folder ? `${folder}/${name}` : (name ?? folder);
      for (const child of element.children) visit(child, inner, file);
    }
  };

  for (const [file, folder] of foldersByFile) visit(file.top, folder, file);
}

export function readKml(text: string, reading: Reading): void {
  readKmlDocument(new KmlDocument(text, reading), reading);
}
