export { anchorPoint } from '../testing/anchors.js';
export { clickButton, findInMap } from '../testing/buttons.js';
export type { Button, Modifier, PointerType } from '../testing/devices.js';
export type { ClickOptions, DragOptions, DrawOptions, GestureOptions } from '../testing/gestures.js';
export { clickAt, dragAnchor, dragAt, drawAt } from '../testing/gestures.js';
export { installOfflineMaps, type OfflineMapsOptions } from '../testing/install.js';
export { waitForMap, type MapChoice, type PagePoint } from '../testing/page-map.js';
export { createPointer, type Place, type Pointer, type PointerOptions } from '../testing/pointer.js';
