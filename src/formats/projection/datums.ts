/** Datums that lie within about 2 m of WGS84. A PROJ string is made only for such datums. */
const NEAR_WGS84 =
  /^\+proj|DATUM\["[^"]*(?:WGS[_ ]?(?:19)?84|World Geodetic|ETR[SF]|Terrestrial|ITRF|North.American[^"]*1983|NAD_?(?:19)?83|GDA|Datum.of.Australia|SIRGAS|MAGNA|RGF|Reseau.Geodesique|SWEREF|IRENET|JGD|NZGD.?2000|(?:China|Korea|Zealand)[^"]*2000)/i;

/** A .prj names its datum, but seldom says how that lies to WGS84. proj4 knows many, but not these common ones. */
const SHIFTS: [RegExp, number[]][] = [
  [/Deutsches_Hauptdreiecksnetz/, [598.1, 73.7, 418.2, 0.202, 0.045, -2.455, 6.7]],
  [/Belge_1972/, [-106.8686, 52.2978, -103.7239, 0.3366, -0.457, 1.8422, -1.2747]],
  [/European_(?:Datum_)?1950$/, [-87, -98, -121]],
  [/North_American_(?:Datum_)?1927$/, [-8, 160, 176]],
  [/GGRS_1987/, [-199.87, 74.79, 246.62]],
  [/Tokyo$/, [-146.414, 507.337, 680.507]],
];

export const isNearWgs84 = (definition: string): boolean => NEAR_WGS84.test(definition);

/** A definition in WKT, with its datum's shift if it lacks one that is known here. */
export function withDatumShift(definition: string): string {
  if (definition.includes('TOWGS84')) return definition;
  return definition.replace(
    /DATUM\["([^"]*)",\s*SPHEROID\[(?:[^[\]]|\[[^[\]]*\])*\]/,
    (datum, name: string) => {
      const shift = SHIFTS.find(([pattern]) => pattern.test(name))?.[1];
      // proj4 goes by a name that it knows, whatever shift stands beside it.
      return shift ? `${datum.replace(name, 'Shifted')},TOWGS84[${shift.join(',')}]` : datum;
    },
  );
}
