type Fields = Record<string, unknown>;

const isPlain = (value: unknown): value is Fields =>
  !!value && Object.getPrototypeOf(value) === Object.prototype;

/** A `LatLng` or a `LatLngBounds` counts by its numbers. */
function dataOf(value: unknown): unknown {
  const { toJSON } = Object(value) as { toJSON?: unknown };
  return typeof toJSON === 'function' ? toJSON.call(value) : value;
}

/** The keys whose values differ. A key that is absent has the value undefined. */
export function differingKeys(a: object, b: object): string[] {
  return Object.keys({ ...a, ...b }).filter((key) => !isSameValue((a as Fields)[key], (b as Fields)[key]));
}

/** Compares data by content, since a render makes its literals anew, and functions and overlays by identity. */
export function isSameValue(first: unknown, second: unknown): boolean {
  if (Object.is(first, second)) return true;
  const [a, b] = [dataOf(first), dataOf(second)];
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && a.every((item, index) => isSameValue(item, b[index]));
  }
  return isPlain(a) && isPlain(b) ? differingKeys(a, b).length === 0 : Object.is(a, b);
}
