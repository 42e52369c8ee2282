import type { PointShape, PolygonShape, PolylineShape, Shape } from '../shapes/types.js';

/** Never add to these two types, because programs switch on them. Add new formats to the `Any…` types below. */
export type WriteFormat = 'geojson' | 'kml' | 'gpx' | 'wkt' | 'csv' | 'polyline' | 'areas';
export type ReadFormat = WriteFormat | 'kmz';

export type AnyWriteFormat = WriteFormat | 'latlng';
export type AnyReadFormat = ReadFormat | 'latlng' | 'shapefile' | 'wkb' | 'topojson' | 'esri';

export const READ_FORMATS: readonly AnyReadFormat[] = [
  'geojson',
  'kml',
  'gpx',
  'wkt',
  'csv',
  'polyline',
  'areas',
  'latlng',
  'kmz',
  'shapefile',
  'wkb',
  'topojson',
  'esri',
];

export interface ReadOptions {
  /** The file's name. Its extension chooses the parser only when the content matches no format. */
  name?: string;
  /** Reads the input as this format, whatever it looks like. */
  format?: ReadFormat;
  /** A `TextDecoder` label, such as 'shift_jis', for bytes that do not mark their own encoding. */
  encoding?: string;
  /** What a table's rows, or an array's positions, become: a point each, or the vertices of one polyline. */
  rows?: 'points' | 'path';
  /** Swaps the two numbers of each position, for a file that has them in the wrong order. */
  swapLatLng?: boolean;
  /** Decimals of an encoded polyline, 0 to 7. The default is 5. */
  precision?: number;
  /** Called with a fraction that rises to 1, at most about a hundred times. */
  onProgress?: (fraction: number) => void;
}

export type AnyReadOptions = Omit<ReadOptions, 'format'> & { format?: AnyReadFormat };

/**
 * The content of a file that belongs to no shape, by format. It is plain JSON. Store it, and pass it to
 * `writeShapes` unchanged.
 */
export type FileDocument = Record<string, unknown>;

export interface WriteOptions {
  /**
   * The number of decimals in degrees. By default, GeoJSON and 'latlng' are not rounded. An encoded polyline has 5
   * by default, and at most 7.
   */
  precision?: number;
  /** Writes GeoJSON without this library's own key. A feature that was not edited is written as it was read. */
  plain?: boolean;
  /** The rest of the file that the shapes were read from. */
  document?: FileDocument;
}

export interface FormatWarning {
  /** Whether something was left out, was changed to make it usable, was guessed, or is kept but looks wrong. */
  code: 'skipped' | 'repaired' | 'assumed' | 'suspect' | 'network-link' | 'geometry-changed';
  message: string;
  /** Such as 'line 12' or 'features[3]'. */
  place: string;
}

export interface ReadResult {
  shapes: Shape[];
  warnings: FormatWarning[];
  /** The input's format if `ReadFormat` has it, and otherwise 'geojson', which can hold any shape. */
  format: ReadFormat;
  /** The input's real format, when `ReadFormat` does not include it. */
  sourceFormat?: AnyReadFormat;
  /** Absent when the shapes are all that the file holds. */
  document?: FileDocument;
}

/** A point, a line or a polygon: the geometries that all file formats have in common. */
export type Figure = PointShape | PolylineShape | PolygonShape;
