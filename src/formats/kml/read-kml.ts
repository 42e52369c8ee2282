import { quote } from '../format-error.js';
import { addFeature } from '../input/add-feature.js';
import type { Reading } from '../input/reading.js';
import { keepElement, namespacesOf } from '../xml/kept-element.js';
import { attributeOf, childNamed, childText, type XmlElement } from '../xml/parse-xml.js';
import { describePlacemark } from './describe-placemark.js';
import {
  allItems,
  isContainer,
  type Container,
  type KmlItem,
  type KmlOrigin,
  type KeptKmlContent,
} from './kept-kml.js';
import { KmlDocument } from './kml-document.js';
import { readProperties } from './kml-properties.js';
import { readStyle } from './kml-style.js';
import { isGeometry, parseGeometries } from './parse-geometry.js';

const NOT_SHAPES = new Set(['groundoverlay', 'screenoverlay', 'photooverlay', 'tour', 'networklinkcontrol']);
const READ_ELEMENTS = new Set(['kml', 'document', 'folder', 'placemark', 'networklink', 'coordinates']);

/** Whether an unknown element contains anything that can be read. */
const holdsFeatures = (element: XmlElement): boolean =>
  READ_ELEMENTS.has(element.name) || isGeometry(element) || element.children.some(holdsFeatures);

const hasKeptElements = (items: KmlItem[]): boolean =>
  [...allItems(items)].some((item) => typeof item !== 'number' && !isContainer(item));

type Folder = Pick<Container, 'path' | 'namesake'>;

/** Placemarks that follow each other are counted together. */
function joinCounts(items: KmlItem[]): KmlItem[] {
  const joined: KmlItem[] = [];
  for (const item of items) {
    const last = joined.at(-1);
    if (typeof item === 'number' && typeof last === 'number') joined[joined.length - 1] = last + item;
    else joined.push(item);
  }
  return joined;
}

/** Adds a file's shapes. Each method returns the content that did not become shapes, which is kept for saving. */
class KmlReader {
  /** Linked files are added during iteration. A Map's iterator visits them too, and visits each file only once. */
  readonly #foldersByFile = new Map<KmlDocument, Folder>();
  readonly #containersByPath = new Map<string, number>();
  readonly #reading: Reading;

  constructor(main: KmlDocument, reading: Reading) {
    this.#reading = reading;
    this.#foldersByFile.set(main, { path: '' });
  }

  /** Returns the main file's content that did not become shapes. */
  readFiles(): KmlItem[] {
    const keptByFile: KmlItem[][] = [];
    for (const [file, folder] of this.#foldersByFile)
      keptByFile.push(this.#readChildren(file.top, folder, file));
    if (keptByFile.slice(1).some(hasKeptElements))
      this.#reading.warn('skipped', 'Of the linked files in the archive, only the placemarks were kept.');
    return keptByFile[0];
  }

  #readChildren(parent: XmlElement, folder: Folder, file: KmlDocument): KmlItem[] {
    return joinCounts(parent.children.flatMap((child) => this.#read(child, parent, folder, file)));
  }

  #read(element: XmlElement, parent: XmlElement, folder: Folder, file: KmlDocument): KmlItem[] {
    const reading = this.#reading;
    const source = { reading, place: file.placeOf(element) };
    const kept = (): KmlItem[] => [keepElement(element, parent.name ? parent.prefix : element.prefix)];
    if (element.name === 'placemark') return this.#readPlacemark(element, folder, file);
    if (element.name === 'networklink') return this.#followLink(element, folder, file) ? [] : kept();
    if (element.name === 'folder' || element.name === 'document')
      return [this.#readContainer(element, folder, file)];
    if (isGeometry(element)) {
      reading.attempt(() => addFeature(parseGeometries([element], source), {}, source));
      return [];
    }
    if (element.name === 'coordinates') {
      reading.warn('skipped', 'Coordinates outside any geometry were left out.', source.place);
      return [];
    }
    if (!NOT_SHAPES.has(element.name))
      return holdsFeatures(element) ? this.#readChildren(element, folder, file) : kept();
    const name = childText(element, 'name');
    const label = name ? `${element.writtenName} ${quote(name)}` : element.writtenName;
    reading.warn('skipped', `The ${label} is not a shape.`, source.place);
    // NetworkLinkControl is not kept. It only applies to the link that fetched the file, and must be at the root.
    return element.name === 'networklinkcontrol' ? [] : kept();
  }

  #readContainer(container: XmlElement, { path: outer }: Folder, file: KmlDocument): KmlItem {
    const isFolder = container.name === 'folder';
    const name = isFolder ? childText(container, 'name') : undefined;
    const path = name && outer ? `${outer}/${name}` : (name ?? outer);
    const id = attributeOf(container, 'id');
    const tag = { name: isFolder ? 'Folder' : 'Document', ...(id && { attributes: { id } }) };
    const namesake = this.#containersByPath.get(path) ?? 0;
    this.#containersByPath.set(path, namesake + 1);
    const folder = namesake > 0 ? { path, namesake } : { path };
    return { tag, ...folder, items: this.#readChildren(container, folder, file) };
  }

  #readPlacemark(placemark: XmlElement, folder: Folder, file: KmlDocument): KmlItem[] {
    const reading = this.#reading;
    const name = childText(placemark, 'name');
    const source = { reading, place: file.placeOf(placemark) + (name ? `, placemark ${quote(name)}` : '') };
    const shapesBefore = reading.shapes.length;
    let rest: KmlItem[] = [];
    reading.attempt(() => {
      const figures = parseGeometries(placemark.children.filter(isGeometry), source);
      const { details, origin: names } = readProperties(placemark, folder.path, file);
      const style = readStyle(placemark, figures, file, source);
      const kml: KmlOrigin = {
        ...describePlacemark(placemark, { figures, style, file: file.checksum }, source),
        ...(folder.namesake && { namesake: folder.namesake, file: file.checksum }),
        ...names,
      };
      const origin = Object.keys(kml).length > 0 ? { kml } : undefined;
      addFeature(figures, { ...details, style, origin }, source);
      rest = [reading.shapes.length > shapesBefore ? 1 : keepElement(placemark, placemark.prefix)];
    });
    return rest;
  }

  /** Returns whether the link leads to a file in the same archive. */
  #followLink(link: XmlElement, folder: Folder, file: KmlDocument): boolean {
    const href = childText(childNamed(link, 'link') ?? childNamed(link, 'url'), 'href') ?? '';
    const linked = file.archive?.follow(href);
    if (!linked) {
      const message = `The NetworkLink to "${href.slice(0, 2000)}" was not fetched. Download that file and open it.`;
      this.#reading.warn('network-link', message, file.placeOf(link));
    } else if (!this.#foldersByFile.has(linked)) {
      this.#foldersByFile.set(linked, folder);
    }
    return linked !== undefined;
  }
}

/** Reads a document's placemarks, and those of the files in the same archive that it links to. */
export function readKmlDocument(main: KmlDocument, reading: Reading): void {
  const items = new KmlReader(main, reading).readFiles();
  if (!hasKeptElements(items)) return;
  reading.keep('kml', {
    file: main.checksum,
    namespaces: namespacesOf(main.top.children[0]),
    items,
  } satisfies KeptKmlContent);
}

export function readKml(text: string, reading: Reading): void {
  readKmlDocument(new KmlDocument(text, reading), reading);
}
