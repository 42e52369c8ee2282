import { partOf } from '../json-value.js';
import type { Feature } from '../output/feature.js';
import { flatProperties, takeText } from '../output/flat-properties.js';
import type { WriteOptions } from '../types.js';
import { isKeptElement, KeptWriter, type KeptElement } from '../xml/kept-element.js';
import { element, onLines, textElement, XML_DECLARATION } from '../xml/xml-markup.js';
import {
  allItems,
  isContainer,
  type Container,
  type KmlItem,
  type KmlOrigin,
  type KeptKmlContent,
} from './kept-kml.js';
import { writePlacemark } from './write-placemark.js';

/** A path with more slashes than this is written as one name, because such deep nesting could not be read again. */
const DEEPEST_FOLDER = 100;

interface Placemark {
  markup: string;
  /** The folders to create around the placemark, inside its container. */
  newFolders: string[];
}

/** A path that would not read back the same from nested folders, such as "a / b", stays one name. */
function folderNames(path: string): string[] {
  const names = path.split('/');
  if (names.length <= DEEPEST_FOLDER && names.every((name) => name && name === name.trim())) return names;
  return path ? [path] : [];
}

/** Consecutive placemarks with the same folder are written in one Folder, so the shapes keep their order. */
function inNewFolders(placemarks: Placemark[], depth = 0): string[] {
  const runs: Placemark[][] = [];
  for (const placemark of placemarks) {
    const run = runs.at(-1);
    if (run && run[0].newFolders[depth] === placemark.newFolders[depth]) run.push(placemark);
    else runs.push([placemark]);
  }
  return runs.flatMap((run) => {
    const name = run[0].newFolders[depth];
    if (name === undefined) return run.map(({ markup }) => markup);
    return element('Folder', textElement('name', name) + onLines(inNewFolders(run, depth + 1)));
  });
}

const containerKey = (path: string, namesake = 0): string => `${namesake} ${path}`;

/** Puts placemarks back among the folders and other items of the file that was read. */
class KmlLayout {
  readonly #writer: KeptWriter;
  /** By `containerKey`: the placemarks, how many of them have been written, and the container that takes the rest. */
  readonly #folders = new Map<string, { placemarks: Placemark[]; taken: number; last: Container }>();

  constructor(root: Container, writer: KeptWriter) {
    this.#writer = writer;
    this.#addFolders(root);
  }

  /**
   * Inner containers are added first. So if several have the same key, `last` is the one that ends last in the
   * file.
   */
  #addFolders(container: Container): void {
    for (const item of container.items) if (isContainer(item)) this.#addFolders(item);
    this.#folders.set(containerKey(container.path, container.namesake), {
      placemarks: [],
      taken: 0,
      last: container,
    });
  }

  /** A placemark goes to the innermost container that its path starts with. */
  add(markup: string, path: string, namesake: number | undefined): void {
    const own = this.#folders.get(containerKey(path, namesake)) ?? this.#folders.get(containerKey(path));
    const names = own ? [] : folderNames(path);
    const folderAt = (depth: number) =>
      own ?? this.#folders.get(containerKey(names.slice(0, depth).join('/')));
    let known = names.length;
    while (known > 0 && !folderAt(known)) known--;
    folderAt(known)?.placemarks.push({ markup, newFolders: names.slice(known) });
  }

  #take(key: string, count: number): string[] {
    const target = this.#folders.get(key);
    if (!target) return [];
    const taken = target.placemarks.slice(target.taken, target.taken + count);
    target.taken += taken.length;
    return inNewFolders(taken);
  }

  write(container: Container): string {
    const { tag, items } = container;
    const key = containerKey(container.path, container.namesake);
    const content = items.flatMap((item) => {
      if (typeof item === 'number') return this.#take(key, item);
      if (isContainer(item)) return this.write(item);
      return isKeptElement(item) ? this.#writer.write(item) : [];
    });
    const rest = this.#folders.get(key)?.last === container ? this.#take(key, Infinity) : [];
    return this.#writer.write(tag, onLines([...content, ...rest]));
  }
}

function rootOf(items: KmlItem[]): Container {
  const [first] = items;
  const isOneDocument = items.length === 1 && isContainer(first) && first.tag.name === 'Document';
  return isOneDocument ? first : { tag: { name: 'Document' }, path: '', items };
}

function indexShared(items: KmlItem[]): Map<string, KeptElement> {
  const shared = new Map<string, KeptElement>();
  for (const item of [...allItems(items)].filter(isKeptElement)) {
    const id = item.attributes?.id ?? item.attributes?.['kml:id'];
    if (id) shared.set(`#${id}`, item);
  }
  return shared;
}

export function writeKml(features: Feature[], options: WriteOptions): string {
  const { items = [], namespaces, file }: KeptKmlContent = partOf(options.document, 'kml');
  const output = { writer: new KeptWriter(), shared: indexShared(items), file, ids: new Set<string>() };
  const root = rootOf(items);
  const layout = new KmlLayout(root, output.writer);
  for (const feature of features) {
    const texts = flatProperties(feature.shapes[0]);
    const origin: KmlOrigin = partOf(feature.shapes[0].origin, 'kml');
    const folder = takeText(texts, origin.folderKey ?? 'folder') ?? '';
    layout.add(
      writePlacemark(feature, texts, output),
      folder,
      origin.file === file ? origin.namesake : undefined,
    );
  }
  const content = onLines([layout.write(root)]);
  const attributes = { xmlns: 'http://www.opengis.net/kml/2.2', ...output.writer.declarations(namespaces) };
  return `${XML_DECLARATION}\n${element('kml', content, attributes)}\n`;
}
