import type { ShapeStyle } from '../../shapes/types.js';
import type { Figure } from '../types.js';
import type { KeptElement } from '../xml/kept-element.js';

/** The data of a placemark that shapes cannot hold. It is stored on the first shape. */
export interface KmlOrigin {
  /**
   * Elements such as visibility, view, times and styleUrl, and the parts of the style that a shape has no field
   * for.
   */
  elements?: KeptElement[];
  /** Settings such as extrude and altitudeMode, for each kind of geometry in the placemark. */
  settings?: Partial<Record<Figure['kind'], KeptElement[]>>;
  schemaUrl?: string;
  /** The placemark's `id` attribute, if it is not a valid XML name or differs from the shape's id. */
  id?: string;
  /** The `id` attributes within its geometry, in order, by the element's name in lower case. */
  geometryIds?: Record<string, string[] | undefined>;
  /** The data fields that were renamed as properties, or are named like one of KML's own elements. */
  fields?: { key: string; name: string }[];
  /** Identifies the placemark's folder if several folders have the same path. See `Container.namesake`. */
  namesake?: number;
  /** The name of the property with the folder path, if the placemark's own data already uses the name `folder`. */
  folderKey?: string;
  /**
   * The checksum of the file that `styleUrl`, `schemaUrl` and `namesake` refer to. Another file may use the same
   * ids.
   */
  file?: string;
  /** The style that came from `styleUrl`. While the shape's style equals this, no inline style is written. */
  sharedStyle?: ShapeStyle;
}

/** A Document or a Folder. */
export interface Container {
  tag: KeptElement;
  /** The `folder` property of the shapes in it. */
  path: string;
  /** How many containers before it have the same path. Absent for the first. */
  namesake?: number;
  items: KmlItem[];
}

/** A number is a count of consecutive placemarks that became shapes. */
export type KmlItem = KeptElement | Container | number;

/** The content of a KML file that is not shapes. */
export interface KeptKmlContent {
  file?: string;
  namespaces?: Record<string, string | undefined>;
  items?: KmlItem[];
}

/** Only these ids are valid as attributes, though Google Earth writes others too. */
export const isXmlName = (id: string): boolean => /^[a-z_][\w.-]*$/i.test(id);

export const isContainer = (item: KmlItem): item is Container => typeof item === 'object' && 'items' in item;

/** The elements of a placemark that are read as properties, and each property's key. */
export const TEXT_FIELDS = ['name', 'description', 'address', 'phoneNumber', 'snippet'];
export const TIME_FIELDS = [
  { key: 'timestamp', owner: 'timestamp', name: 'when' },
  { key: 'begin', owner: 'timespan', name: 'begin' },
  { key: 'end', owner: 'timespan', name: 'end' },
];

/** The items of a file, at whatever depth. */
export function* allItems(items: KmlItem[]): Generator<KmlItem> {
  for (const item of items) {
    yield item;
    if (isContainer(item)) yield* allItems(item.items);
  }
}
