const SELF = Symbol('self');

/**
 * The object behind a Proxy, such as Vue's reactive one, which has neither its identity nor its private fields.
 * An object is marked when it is first seen, so the map's classes call this as they are constructed.
 */
export function original<Target extends object>(object: Target): Target {
  if (Object.hasOwn(object, SELF)) return (object as Record<typeof SELF, () => Target>)[SELF]();
  // A function, because a deep Proxy would wrap an object once more.
  Reflect.defineProperty(object, SELF, { value: () => object, configurable: true });
  return object;
}
