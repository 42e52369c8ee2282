import type { KeptElement } from '../xml/kept-element.js';

/** An element as it was read. With a `key`, its text, or a link's address, is that property of the shape. */
export interface KeptField extends KeptElement {
  key?: string;
  children?: KeptField[];
}

/** What a waypoint, route or track said beyond its shapes. The first of them carries this. */
export interface GpxOrigin {
  isRoute?: boolean;
  /** Its links, and fields such as `hdop`, which a property of that name does not get by itself. */
  fields?: KeptField[];
  /** Those of other programs. Each declares its own namespaces. */
  extensions?: KeptField[];
}

/** In the order that the GPX schema sets. */
export const FIELDS = (
  'time magvar geoidheight name cmt desc src link sym number type ' +
  'fix sat hdop vdop pdop ageofdgpsdata dgpsid'
).split(' ');
