export type ColumnRole = 'lat' | 'lng' | 'altitude' | 'wkt' | 'pair' | 'reversed-pair' | 'name';

const LATITUDE = 'latitude|latitud|latitudine|breitengrad|breite|breedtegraad|lat|緯度|纬度|широта';
const LONGITUDE =
  'longitude|longitud|longitudine|langengrad|lange|lengtegraad|long|lng|lon|経度|经度|долгота';
const UNIT = '(?:dd|deg|degrees|decimal|decimaldegrees|dms|wgs84|wgs|[ne])?';
const named = (names: string): RegExp => new RegExp(`^(?:decimal|gps|geo|wgs84)?(?:${names})${UNIT}$`);

/** Matched against a header without its case, accents and punctuation. Better evidence comes first. */
const WHOLE_NAMES: [ColumnRole, RegExp][] = [
  ['lat', named(LATITUDE)],
  ['lng', named(LONGITUDE)],
  ['wkt', /^(?:e?wkt|wktgeom|wktgeometry|geometrywkt|geomwkt|geometry|geom|thegeom|shape)$/],
  ['pair', named(`(?:${LATITUDE})(?:${LONGITUDE})`)],
  ['reversed-pair', named(`(?:${LONGITUDE})(?:${LATITUDE})`)],
  ['altitude', /^(?:altitude|alt|elevation|ele|z)(?:m|metres|meters)?$/],
  ['name', /^name$/],
];
const WEAK_NAMES: [ColumnRole, RegExp][] = [
  ['lat', /^(?:(?:point)?y(?:coord|coordinate)?|northing)$/],
  ['lng', /^(?:(?:point)?x(?:coord|coordinate)?|easting)$/],
  ['pair', /^(?:gps)?(?:coordinates?|coords?|location|position|gps)$/],
];
/** For headers such as "stop_lat" and "PickupLongitude". */
const WORDS: [ColumnRole, RegExp][] = [
  ['lat', /^(?:latitude|lat)$/],
  ['lng', /^(?:longitude|long|lng|lon)$/],
];

export interface ColumnMatch {
  role: ColumnRole;
  /** Lower is surer. */
  rank: number;
}

/** What a header says its column holds, or undefined for a column of ordinary data. */
export function matchColumn(header: string): ColumnMatch | undefined {
  if (header.length > 60) return undefined;
  const words = header
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .split(/[^\p{L}\d]+/u);
  const whole = words.join('');
  const found = [
    WHOLE_NAMES.find(([, pattern]) => pattern.test(whole)),
    WORDS.find(([, pattern]) => words.some((word) => pattern.test(word))),
    WEAK_NAMES.find(([, pattern]) => pattern.test(whole)),
  ];
  const rank = found.findIndex(Boolean);
  const role = found[rank]?.[0];
  return role && { role, rank };
}
