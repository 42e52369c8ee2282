import type { KeyPress } from '../input/key-bindings.js';
import type { MapContext } from '../maps/map-context.js';

/** What keys can do with a pen. */
export interface KeyedPen {
  readonly isAiming: boolean;
  readonly isAimPinned: boolean;
  readonly canFinish: boolean;
  aim(isAiming: boolean, isPinned: boolean): void;
  placeAtCrosshair(): void;
  takeBack(): void;
  finish(): void;
}

/** Pixels that an arrow moves the map under the crosshair. */
const PAN_STEP = 10;

/** The keys for drawing. Returns whether the key was used. */
export function pressOnPen(pen: KeyedPen, context: MapContext, press: KeyPress): boolean {
  const { map } = context;
  const { repeat, altKey } = press.event;
  const isOnStop = press.place === 'editor';
  const isFree = isOnStop || press.place === 'map';
  const offset = isOnStop && press.offset(altKey ? 1 : PAN_STEP);
  if (offset) {
    context.shiftBy(offset);
    pen.aim(true, pen.isAimPinned);
  } else if (isOnStop && (press.is('zoomIn') || press.is('zoomOut'))) {
    map.setZoom(map.getZoom()! + (press.is('zoomIn') ? 1 : -1));
  } else if (press.is('back')) {
    pen.takeBack();
  } else if (isFree && press.is('finish') && pen.canFinish) {
    if (!repeat) pen.finish();
  } else if (isFree && (press.is('place') || (press.is('finish') && pen.isAiming))) {
    if (!repeat) pen.placeAtCrosshair();
  } else {
    return false;
  }
  return true;
}
