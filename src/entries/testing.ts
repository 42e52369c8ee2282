export { anchorPoint } from '../testing/anchors.js';
export { clickAt, dragAnchor, dragAt, drawAt } from '../testing/gestures.js';
export { installOfflineMaps, type OfflineMapsOptions } from '../testing/install.js';
export { waitForMap } from '../testing/page-map.js';
export { createPointer, type Place, type Pointer } from '../testing/pointer.js';
