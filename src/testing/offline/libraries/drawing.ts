import { MVCObject } from '../core/mvc-object.js';
import { OverlayType } from '../enums.js';

class RemovedDrawingManager extends MVCObject {
  constructor() {
    super();
    throw new Error(
      'The DrawingManager is no longer available in the Maps JavaScript API as of version 3.65.',
    );
  }
}

export const drawing = { DrawingManager: RemovedDrawingManager, OverlayType };
