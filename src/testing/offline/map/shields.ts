/** How much of the input over an element is kept from the map. Each level includes those before it. */
export const Shield = { NONE: 0, HITS: 1, DRAGS: 2, ALL: 3 };

const shields = new WeakMap<EventTarget, number>();

export function setShield(element: Element, level: number): void {
  shields.set(element, level);
}

export function isShielded(event: Event, level: number): boolean {
  return event.composedPath().some((target) => (shields.get(target) ?? Shield.NONE) >= level);
}
