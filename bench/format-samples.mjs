// Makes files in the formats that the library reads but does not write, from polygons of one ring.
import { strToU8, zipSync } from 'fflate';

const UTM_32 =
  'PROJCS["UTM 32N",GEOGCS["WGS 84",DATUM["D_WGS_1984",SPHEROID["WGS_1984",6378137,298.257223563]],' +
  'PRIMEM["Greenwich",0],UNIT["Degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],' +
  'PARAMETER["False_Easting",500000],PARAMETER["False_Northing",0],PARAMETER["Central_Meridian",9],' +
  'PARAMETER["Scale_Factor",0.9996],PARAMETER["Latitude_Of_Origin",0],UNIT["Meter",1]]';
const NAME_BYTES = 20;

const ringOf = ({ parts: [[ring]] }) => [...ring, ring[0]].map(({ lat, lng }) => [lng, lat]);
const doubles = (values) => Buffer.from(Float64Array.from(values).buffer);
const integers = (...values) => Buffer.from(Uint32Array.from(values).buffer);
const bigEndian = (...values) => integers(...values).swap32();
const zip = (files) => zipSync(files, { level: 1 });

function toShp(shapes) {
  const records = shapes.flatMap((shape, index) => {
    // Any numbers within the zone will do for timing the conversion.
    const ring = ringOf(shape).map(([lng, lat]) => [500_000 + 1000 * lng, 6_000_000 + 1000 * lat]);
    const content = Buffer.concat([
      integers(5),
      Buffer.alloc(32),
      integers(1, ring.length, 0),
      doubles(ring.flat()),
    ]);
    return [bigEndian(index + 1, content.length / 2), content];
  });
  const body = Buffer.concat(records);
  return Buffer.concat([bigEndian(9994, 0, 0, 0, 0, 0, 50 + body.length / 2), Buffer.alloc(72), body]);
}

function toDbf(shapes) {
  const header = Buffer.alloc(65);
  header.writeUInt32LE(shapes.length, 4);
  header.writeUInt16LE(header.length, 8);
  header.writeUInt16LE(1 + NAME_BYTES, 10);
  header.write('name', 32);
  header.write('C', 43);
  header[48] = NAME_BYTES;
  header[64] = 0x0d;
  const rows = shapes.map(({ properties }) => ` ${properties.name.padEnd(NAME_BYTES)}`);
  return Buffer.concat([header, Buffer.from(rows.join(''))]);
}

export const SAMPLE_WRITERS = {
  kmz: (shapes, writeShapes) => zip({ 'doc.kml': strToU8(writeShapes(shapes, 'kml')) }),
  shapefile: (shapes) => zip({ 'a.shp': toShp(shapes), 'a.dbf': toDbf(shapes), 'a.prj': strToU8(UTM_32) }),
  wkb: (shapes) =>
    Buffer.concat(
      shapes.map(ringOf).flatMap((ring) => [Buffer.of(1), integers(3, 1, ring.length), doubles(ring.flat())]),
    ),
  topojson(shapes) {
    const geometries = shapes.map(({ properties }, index) => ({
      type: 'Polygon',
      arcs: [[index]],
      properties,
    }));
    const objects = { all: { type: 'GeometryCollection', geometries } };
    return JSON.stringify({ type: 'Topology', arcs: shapes.map(ringOf), objects });
  },
  esri(shapes) {
    const features = shapes.map((shape) => ({
      attributes: shape.properties,
      geometry: { rings: [ringOf(shape)] },
    }));
    return JSON.stringify({ spatialReference: { wkid: 4326 }, features });
  },
};
