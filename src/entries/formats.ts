export { FormatError, type FormatErrorCode } from '../formats/format-error.js';
export { fromGeoJSON, toGeoJSON } from '../formats/geojson-objects.js';
export { readShapes, type ReadInput } from '../formats/read-shapes.js';
export type {
  FileDocument,
  FormatWarning,
  AnyReadFormat,
  AnyReadOptions,
  AnyWriteFormat,
  ReadFormat,
  ReadOptions,
  ReadResult,
  WriteFormat,
  WriteOptions,
} from '../formats/types.js';
export { writeShapes } from '../formats/write-shapes.js';
