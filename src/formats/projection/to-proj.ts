import { RADIANS } from '../../geometry/position.js';
import { shiftOf } from './datums.js';
import { METHODS, unsupported, type ProjParameters } from './methods.js';
import { childOf, findAll, idOf, keyOf, parseCrs, type CrsNode } from './parse-crs.js';

/** The names of each parameter in WKT, and what it measures. */
const PARAMETERS: [RegExp, string, ('angle' | 'length')?][] = [
  [/^latitudeof(?:(?:natural|false)?origin|center|projectioncentre)$|^centralparallel$/, 'lat_0', 'angle'],
  [/^longitudeof(?:(?:natural|false)?origin|center|projectioncentre)$|^centralmeridian$/, 'lon_0', 'angle'],
  [/^standardparallel1$|^latitudeof(?:1st)?standardparallel$/, 'lat_1', 'angle'],
  [/^standardparallel2$|^latitudeof2ndstandardparallel$/, 'lat_2', 'angle'],
  [/^azimuth|^colatitudeofconeaxis$/, 'alpha', 'angle'],
  [/^rectifiedgridangle$|^anglefromrectified|^xyplanerotation$/, 'gamma', 'angle'],
  [/^(?:latitudeof)?pseudostandardparallel/, 'pseudo_lat', 'angle'],
  [/^falseeasting$|^eastingat/, 'x_0', 'length'],
  [/^falsenorthing$|^northingat/, 'y_0', 'length'],
  [/^(?:projectionplaneorigin|satellite)?height$/, 'h_0', 'length'],
  [/^scalefactor/, 'k_0'],
  [/^xscale$/, 'x_scale'],
];
/** The parameters of a PROJ string that proj4 follows, or that change nothing. */
const PROJ_KEY =
  /^(?:proj|zone|south|lat_[012]|lat_ts|lon_0|lonc|alpha|gamma|no_uoff|k|k_0|[xy]_0|units|to_meter|[abR]|rf|ellps|datum|towgs84|nadgrids|pm|no_defs|wktext|type|title|vunits)$/;
/** Older programs spell Web Mercator as an ordinary Mercator, which would be up to 40 km off. */
const WEB_MERCATOR_NAME = /pseudomercator|webmercator|googlemaps|popularvisuali/;
const WEB_MERCATOR_CODE = /^(?:3857|3785|900913|102113)$/;
const UNIT = /^(?:ANGLE|LENGTH)?UNIT$/;
const PARIS_IN_GRADS = 2.5969213;

function numberOf(node: CrsNode | undefined, index = 1): number {
  const value = Number(node?.values[index] || NaN);
  if (Number.isFinite(value)) return value;
  throw new Error(node ? `its ${node.keyword} has no number` : 'its definition is not complete');
}

/** The size of a node's unit, in metres or radians. WKT 2 may give the unit on each axis. */
function unitOf(node: CrsNode | undefined): number | undefined {
  const unit = childOf(node, UNIT) ?? childOf(childOf(node, /^AXIS$/), UNIT);
  if (unit && numberOf(unit) <= 0) throw unsupported('unit', unit.values[0]);
  return unit && numberOf(unit);
}

/** The size of an angular unit in degrees. Files round the size of a degree, so a value very near 1 counts as 1. */
const inDegrees = (radians = RADIANS): number =>
  Math.abs(radians / RADIANS - 1) < 1e-4 ? 1 : radians / RADIANS;

function readGeographic(geographic: CrsNode, root: CrsNode): ProjParameters {
  const [ellipsoid] = findAll(geographic, /^(?:SPHEROID|ELLIPSOID)$/);
  const a = numberOf(ellipsoid) * (unitOf(ellipsoid) ?? 1);
  if (Math.abs(a / 6_371_000 - 1) > 0.01) throw unsupported('ellipsoid', ellipsoid.values[0]);
  const meridian = childOf(geographic, /^PRIMEM/);
  // WKT 1 gives the prime meridian in degrees, whatever the unit is. Some programs still give Paris in grads.
  const longitude = meridian ? numberOf(meridian) * inDegrees(unitOf(meridian)) : 0;
  return {
    a,
    rf: numberOf(ellipsoid, 2),
    from_greenwich: Math.abs(longitude - PARIS_IN_GRADS) < 1e-5 ? longitude * 0.9 : longitude,
    ...shiftOf(geographic, root),
  };
}

function readProjected(projected: CrsNode, geographic: CrsNode, base: ProjParameters): ProjParameters {
  const conversion = childOf(projected, /^CONVERSION$/) ?? projected;
  const named = childOf(conversion, /^(?:PROJECTION|METHOD)$/);
  const method = METHODS.find(({ names }) => names.split(' ').includes(keyOf(named)));
  if (!method || (method.needsSphere && base.rf !== 0)) throw unsupported('method', named?.values[0]);
  const metres = unitOf(projected) ?? 1;
  const given: ProjParameters = { ...base, proj: method.proj, to_meter: metres };
  const used = `lon_0 x_0 y_0 ${method.uses ?? ''}`.split(' ');
  for (const node of conversion.children.filter(({ keyword }) => keyword === 'PARAMETER')) {
    const [, key = '', measure] = PARAMETERS.find(([pattern]) => pattern.test(keyOf(node))) ?? [];
    const scales = { angle: inDegrees(unitOf(node) ?? unitOf(geographic)), length: unitOf(node) ?? metres };
    const value = numberOf(node) * (measure ? scales[measure] : 1);
    // GeoTools repeats the ellipsoid's axes as parameters.
    const changesNothing =
      keyOf(node).startsWith('semi') || value === (keyOf(node).includes('scale') ? 1 : 0);
    // Esri turns a grid's axes to the west and south by a negative scale.
    if (used.includes(key) && !(key === 'k_0' && value <= 0)) given[key] = value;
    else if (!changesNothing) throw unsupported('parameter', node.values.join(' '));
  }
  const isEsri = /^D_/.test(childOf(geographic, /^DATUM$/)?.values[0] ?? '');
  const isWebMercator =
    WEB_MERCATOR_NAME.test(keyOf(projected)) || WEB_MERCATOR_CODE.test(idOf(projected)[1] ?? '');
  return {
    ...given,
    ...method.adjust?.(given, isEsri),
    ...(isWebMercator && method.proj === 'merc' && { rf: 0 }),
  };
}

function readProjString(text: string): ProjParameters {
  const pairs = Array.from(text.matchAll(/\+(\w+)(?:=(\S*))?/g), ([, key, value = '']) => [key, value]);
  const given: ProjParameters = Object.fromEntries(pairs);
  const { proj, a, b, R } = given;
  const isSphere = R !== undefined || (a !== undefined && Number(a) === Number(b));
  const methods = METHODS.filter((method) => method.proj === proj);
  const isKnown = methods.length > 0 || /^(?:utm|longlat|latlong|somerc|etmerc)$/.test(String(proj));
  if (!isKnown || (!isSphere && methods.some(({ needsSphere }) => needsSphere)))
    throw unsupported('method', proj);
  const unknown = pairs.find(([key, value]) => !PROJ_KEY.test(key) && `${key}=${value}` !== 'axis=enu');
  if (unknown) throw unsupported('parameter', unknown[0]);
  return isSphere ? { ...given, a: R ?? a, rf: 0, b: undefined, R: undefined } : given;
}

/** Avoids two proj4 faults: it ignores a standard parallel of 0, and some methods are wrong on an exact sphere. */
function toProjString(given: ProjParameters): string {
  const parameters = { ...given };
  for (const key of ['lat_1', 'lat_2']) if (Number(given[key]) === 0) parameters[key] = 1e-12;
  if (given.rf === 0 && /^(?:e?tmerc|utm|somerc)$/.test(String(given.proj))) parameters.rf = 1e12;
  return Object.entries(parameters)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => (value === '' ? `+${key}` : `+${key}=${value}`))
    .join(' ');
}

/**
 * Converts WKT of any dialect, or a PROJ string, to a PROJ string for proj4. Throws unless proj4 is known to give
 * the same positions as GDAL. Multiply positions by `scale`, because a PROJ string has no angular unit.
 */
export function toProj(definition: string): { proj: string; scale: number } {
  if (definition.startsWith('+')) return { proj: toProjString(readProjString(definition)), scale: 1 };
  const root = parseCrs(definition);
  const override = findAll(root, /^EXTENSION$/).find((node) => keyOf(node) === 'proj4');
  if (override) return toProj(`+no_defs ${override.values[1]}`);
  const [projected] = findAll(root, /^PROJ(?:CS|CRS|ECTEDCRS)$/);
  const [geographic] = findAll(projected ?? root, /^GEOGCS$|^(?:BASE)?GEO(?:G|D|GRAPHIC|DETIC)CRS$/);
  if (!geographic) throw new Error('it is not tied to the Earth, or is not WKT');
  const [derivation] = findAll(root, /^DERIVINGCONVERSION$/);
  if (derivation) throw unsupported('method', derivation.values[0]);
  const axis = findAll(projected ?? geographic, /^AXIS$/).find(({ values }) =>
    /^(?:west|geocentric)/i.test(values[1]),
  );
  if (axis) throw unsupported('axis direction', axis.values[1]);
  const base = readGeographic(geographic, root);
  const parameters = projected ? readProjected(projected, geographic, base) : { ...base, proj: 'longlat' };
  return { proj: toProjString(parameters), scale: projected ? 1 : inDegrees(unitOf(geographic)) };
}
