// Where a `[lng, lat]` pair is on the screen. All three maps use Web Mercator with a world of 256 px at zoom 0.

export const VIEWPORT = { width: 1280, height: 900 };
/** Pixels kept free around a ring, for dragging vertices into. */
const MARGIN = 130;
const WORLD_PIXELS = 256;
const RADIANS = Math.PI / 180;

const toWorld = ([lng, lat]) => ({ x: lng / 360, y: -Math.asinh(Math.tan(lat * RADIANS)) / (2 * Math.PI) });
const fromWorld = ({ x, y }) => [x * 360, Math.atan(Math.sinh(-y * 2 * Math.PI)) / RADIANS];

export const pixelsApart = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);

export const along = (from, direction, pixels) => ({
  x: from.x + direction.x * pixels,
  y: from.y + direction.y * pixels,
});

export function toPixel({ center, zoom }, vertex) {
  const scale = WORLD_PIXELS * 2 ** zoom;
  const [point, middle] = [toWorld(vertex), toWorld(center)];
  return {
    x: (point.x - middle.x) * scale + VIEWPORT.width / 2,
    y: (point.y - middle.y) * scale + VIEWPORT.height / 2,
  };
}

export function fromPixel({ center, zoom }, { x, y }) {
  const scale = WORLD_PIXELS * 2 ** zoom;
  const middle = toWorld(center);
  return fromWorld({
    x: middle.x + (x - VIEWPORT.width / 2) / scale,
    y: middle.y + (y - VIEWPORT.height / 2) / scale,
  });
}

export function boxAround(points) {
  const box = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (const { x, y } of points) {
    box.left = Math.min(box.left, x);
    box.top = Math.min(box.top, y);
    box.right = Math.max(box.right, x);
    box.bottom = Math.max(box.bottom, y);
  }
  return box;
}

/** The closest whole zoom that shows every vertex. */
export function cameraShowing(ring) {
  const { left, top, right, bottom } = boxAround(ring.map(toWorld));
  const scale = Math.min(
    (VIEWPORT.width - 2 * MARGIN) / (right - left),
    (VIEWPORT.height - 2 * MARGIN) / (bottom - top),
  );
  return {
    center: fromWorld({ x: (left + right) / 2, y: (top + bottom) / 2 }),
    zoom: Math.floor(Math.log2(scale / WORLD_PIXELS)),
  };
}
