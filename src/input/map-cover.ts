// Tells the map itself from what lies on it: a widget, or a cover such as Street View.
import type { MapContext } from '../maps/map-context.js';
import type { Point } from '../shapes/plane.js';

/** Whether an element belongs to a widget on the map, such as a marker, an info window or a control. */
export function isMapWidget({ map, div, panes }: MapContext, element: Element): boolean {
  const isInPane = [panes?.floatPane, panes?.overlayMouseTarget].some(
    (pane) => pane !== element && pane?.contains(element),
  );
  const isInControl = map.controls.some((list) =>
    list?.getArray().some((control) => control.contains(element)),
  );
  // The children of a <gmp-map> are slotted into the div, so `div.contains` is false for them.
  return isInPane || isInControl || !div.contains(element) || !!element.closest('gmp-advanced-marker');
}

/** The topmost element at a point in client pixels. That is `layer` if nothing covers it. */
function topmostAt({ div, layer }: MapContext, { x, y }: Point): Element | null {
  layer.style.pointerEvents = 'auto';
  const topmost = (div.getRootNode() as Document).elementFromPoint(x, y);
  layer.style.pointerEvents = 'none';
  return topmost;
}

/** Whether something lies over all the panes at a point in client pixels. */
export const isCoveredAt = (context: MapContext, point: Point): boolean =>
  !context.layer.contains(topmostAt(context, point));

const middleInView = (start: number, end: number, limit: number): number =>
  (Math.max(start, 0) + Math.min(end, limit)) / 2;

/** Whether something other than a widget covers the middle of an element. */
export function hasCoverOver(context: MapContext, element: Element): boolean {
  const { left, top, right, bottom } = element.getBoundingClientRect();
  const { innerWidth, innerHeight } = context.window;
  const topmost = topmostAt(context, {
    x: middleInView(left, right, innerWidth),
    y: middleInView(top, bottom, innerHeight),
  });
  return !!topmost && !topmost.contains(context.layer) && !isMapWidget(context, topmost);
}
