import { LatLngBounds } from '../core/lat-lng-bounds.js';
import { LatLng, toLiteral, wrapLongitude } from '../core/lat-lng.js';
import { fromWorld, TILE_SIZE, toWorld } from '../core/mercator.js';
import { Point, type XY } from '../core/point.js';
import { InvalidValueError } from '../errors.js';
import { answers } from '../unknowns.js';
import { boxAround, type Camera } from './camera.js';
import type { Scene } from './scene.js';

const SCENE = Symbol('scene');

function checkPoint(point: XY, caller: string): XY {
  if (typeof point.x === 'number' && typeof point.y === 'number') return point;
  throw new InvalidValueError(`${caller}: not a Point`);
}

/** What `Map.getProjection` returns: to and from a world 256 units wide. */
export const worldProjection = {
  fromLatLngToPoint(position: unknown): Point {
    const { x, y } = toWorld(toLiteral(position, 'fromLatLngToPoint'));
    return new Point(x * TILE_SIZE, y * TILE_SIZE);
  },

  fromPointToLatLng(point: XY, noClampNoWrap = false): LatLng {
    const { x, y } = checkPoint(point, 'fromPointToLatLng');
    return new LatLng(fromWorld({ x: x / TILE_SIZE, y: y / TILE_SIZE }), noClampNoWrap);
  },
};

/** With a heading or a tilt, this only encloses the view. */
export function visibleBounds(camera: Camera): LatLngBounds {
  const { left, top, right, bottom } = boxAround(camera.worldCorners());
  return new LatLngBounds(fromWorld({ x: left, y: bottom }), fromWorld({ x: right, y: top }));
}

/** What `OverlayView.getProjection` returns: to and from pixels. */
export class MapCanvasProjection {
  /** A function, which a deep Proxy leaves alone. */
  readonly [SCENE]: () => Scene;

  constructor(scene: Scene) {
    this[SCENE] = () => scene;
  }

  fromLatLngToContainerPixel(position: unknown): Point | null {
    const { camera } = this[SCENE]();
    const { lat, lng } = toLiteral(position, 'fromLatLngToContainerPixel');
    const { x, y } = toWorld({ lat, lng: wrapLongitude(lng) });
    const pixel = answers.projectionPicksNearestWorld
      ? camera.positionToPixel({ lat, lng })
      : camera.worldToPixel({ x: x + Math.floor(camera.pose.center.x), y });
    return pixel && new Point(pixel.x, pixel.y);
  }

  fromContainerPixelToLatLng(pixel: XY | null, noClampNoWrap = false): LatLng | null {
    const { camera } = this[SCENE]();
    if (!pixel || camera.isSky(checkPoint(pixel, 'fromContainerPixelToLatLng'))) return null;
    return new LatLng(camera.pixelToPosition(pixel), noClampNoWrap);
  }

  fromLatLngToDivPixel(position: unknown): Point | null {
    const { width, height } = this[SCENE]().camera.pose;
    const pixel = this.fromLatLngToContainerPixel(position);
    return pixel && new Point(pixel.x - width / 2, pixel.y - height / 2);
  }

  fromDivPixelToLatLng(pixel: XY | null, noClampNoWrap = false): LatLng | null {
    if (!pixel) return null;
    const { width, height } = this[SCENE]().camera.pose;
    const { x, y } = checkPoint(pixel, 'fromDivPixelToLatLng');
    return this.fromContainerPixelToLatLng({ x: x + width / 2, y: y + height / 2 }, noClampNoWrap);
  }

  getWorldWidth(): number {
    return this[SCENE]().camera.pose.scale;
  }

  getVisibleRegion(): Record<string, LatLng | LatLngBounds> {
    const { camera } = this[SCENE]();
    const [farLeft, farRight, nearRight, nearLeft] = camera
      .worldCorners()
      .map((corner) => new LatLng(fromWorld(corner)));
    return { farLeft, farRight, nearRight, nearLeft, latLngBounds: visibleBounds(camera) };
  }
}
