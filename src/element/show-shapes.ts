import { removeAll } from '../base/emitter.js';
import type { ShapeEditor } from '../editor/shape-editor.js';
import { listen } from '../maps/dom.js';
import { boundsCenter } from '../shapes/kinds/rectangle.js';

/** For a single point, whose bounds give no zoom. */
const STREET_ZOOM = 16;

const hasSize = (element: Element): boolean => element.clientWidth > 0 && element.clientHeight > 0;

const describeCamera = (map: google.maps.Map): string => `${map.getCenter()} ${map.getZoom()}`;

/**
 * A hidden map has no size to fit the shapes into, and it may grow over several frames when it is shown. So the
 * shapes are fitted at each new size, until the user starts to work or other code moves the camera.
 */
function fitWhileResizing(editor: ShapeEditor, map: google.maps.Map): void {
  const container = map.getDiv();
  let camera = describeCamera(map);
  const observer = new ResizeObserver(() => {
    if (editor.getMap() !== map || describeCamera(map) !== camera) return stop();
    if (!hasSize(container)) return;
    editor.fitBounds();
    camera = describeCamera(map);
  });
  const listeners = [
    listen(container, 'pointerdown', stop, { capture: true }),
    // Focus does not show that the user has started, because a dialog focuses the map when it opens.
    listen(container, 'keydown', stop, { capture: true }),
  ];
  function stop(): void {
    observer.disconnect();
    removeAll(listeners);
  }
  observer.observe(container);
}

/**
 * A map without a centre shows nothing. This moves it to the shapes, so that a page does not have to compute a
 * centre.
 */
export function showShapesIfUncentered(editor: ShapeEditor): void {
  const map = editor.getMap();
  const bounds = map && !map.getCenter() && editor.getBounds();
  if (!map || !bounds) return;
  map.setCenter(boundsCenter(bounds));
  if (map.getZoom() == null) map.setZoom(STREET_ZOOM);
  if (hasSize(map.getDiv())) editor.fitBounds();
  else fitWhileResizing(editor, map);
}
