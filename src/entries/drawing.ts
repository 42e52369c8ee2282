import '../drawing/google-types.js';

export { DrawingManager } from '../drawing/drawing-manager.js';
export type { OverlayCompleteEvent } from '../drawing/events.js';
export { installDrawingManager } from '../drawing/install.js';
export type { DrawingControlOptions, DrawingManagerOptions } from '../drawing/options.js';
export { OverlayType } from '../drawing/overlay-type.js';
export type { DrawingMode } from '../drawing/overlay-type.js';
export type { DrawnOverlay } from '../drawing/overlays.js';
export type { DrawingStrings } from '../drawing/strings.js';
