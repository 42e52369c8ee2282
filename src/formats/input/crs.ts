import { FormatError, quote } from '../format-error.js';
import type { Reading } from './reading.js';

/** Converts a projected position to longitude and latitude. Both are NaN if it cannot be converted. */
export type Unproject = (x: number, y: number) => number[];
export type CoordinateSystem = 'degrees' | 'web-mercator' | Unproject;

export const REPROJECT_ADVICE = 'Export the data in WGS84 longitude and latitude (EPSG:4326).';

/** Spatial databases use the code 0 when the system is not known. */
const WGS84_CODES = [0, 4326, 4979];
const WEB_MERCATOR_CODES = [3857, 3785, 900913, 102100, 102113];
/** NAD83, ETRS89, GDA94, NZGD2000, SIRGAS 2000, JGD2000 and similar datums. They are within about 2 m of WGS84. */
const NEAR_WGS84_CODES = [4269, 4152, 4617, 6318, 4258, 4171, 4619, 4283, 7844, 4167, 4674, 4612, 6668, 4490];

/** Takes a name such as 'EPSG:3857' or 'urn:ogc:def:crs:OGC:1.3:CRS84', and refuses what cannot be converted. */
export function coordinateSystemNamed(name: string, reading: Reading, place: string): CoordinateSystem {
  const code = Number(/(\d+)\s*$/.exec(name.slice(-20))?.[1]);
  if (/(CRS|WGS)[: ]?84h?$/i.test(name) || WGS84_CODES.includes(code)) return 'degrees';
  if (WEB_MERCATOR_CODES.includes(code)) {
    reading.warnOnce('repaired', 'Web Mercator (EPSG:3857) coordinates were converted to degrees.', place);
    return 'web-mercator';
  }
  if (NEAR_WGS84_CODES.includes(code) || /CRS:?83$/i.test(name)) {
    reading.warnOnce('assumed', `${quote(name)} was taken for WGS84; they differ by up to about 2 m.`, place);
    return 'degrees';
  }
  const reason = `The CRS ${quote(name)} is projected, or on a datum that cannot be converted here.`;
  throw new FormatError('projected-coordinates', `${reason} ${REPROJECT_ADVICE}`, place);
}

/** Older PostGIS gives -1 for a system that is not known. */
export const systemOfSrid = (srid: number, reading: Reading, place: string): CoordinateSystem =>
  coordinateSystemNamed(`EPSG:${Math.max(srid, 0)}`, reading, place);
