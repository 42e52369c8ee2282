import { profile } from './profile.js';

function either<Answer>(expected: Answer, contrary: Answer): Answer {
  return profile === 'contrary' ? contrary : expected;
}

/** What Google leaves undocumented: the expected answer first, then that of the `contrary` profile. */
export const answers = {
  // Dragging markers and shapes
  dragThresholdPixels: either(3, 0),
  markerKeepsGrabOffset: either(true, false),
  writeDuringDragSticks: either(false, true),
  writeDuringDragFiresDrag: either(false, true),
  escapeCancelsMarkerDrag: either(false, true),
  dragEndFollowsCancel: either(true, false),
  secondFingerCancelsDrag: either(false, true),
  clickFollowsDrag: either(false, true),
  rightButtonDrags: either(false, true),
  autoPanFiresDrag: either(true, false),
  shapeMovesBeforeDragEvent: either(true, false),
  shapeDragStartsAtPress: either(true, false),
  unclickableShapeDrags: either(true, false),

  // Advanced markers in the DOM
  inputBubblesOutOfMarker: either(true, false),
  gmpEventsBubble: either(false, true),
  passiveMarkerBlocksMap: either(false, true),

  // Shapes
  setPathKeepsOtherRings: either(true, false),
  setPathFiresEvent: either(false, true),
  emptyPolygonHasRing: either(true, false),
  literalInPathThrows: either<'when drawn' | 'at once'>('when drawn', 'at once'),
  unsetOptionReadsDefault: either(false, true),
  fillRule: either<CanvasFillRule>('nonzero', 'evenodd'),
  shapeHidesMapMoveAndDoubleClick: either(true, false),
  doubleClickOnShapeZooms: either(true, false),

  // Core classes
  setOptionsCallsReplacedSetters: either(true, false),
  equalValueFiresEvent: either(true, false),
  clearRemovesLastFirst: either(true, false),
  indexOutOfRangeThrows: either(false, true),
  listenerErrorReachesCaller: either(true, false),
  longitude180KeepsSign: either(false, true),

  // The map
  clicksBeforeDoubleClick: either(2, 1),
  clickDelayMs: either(0, 200),
  touchFiresMouseMove: either(true, false),
  idleFollowsUnchangedCamera: either(true, false),
  gestureOptionsAreReadable: either(true, false),
  projectionPicksNearestWorld: either(true, false),
  capabilitiesAreKnownAtOnce: either(true, false),
  importedLibraryIsWritable: either(true, false),
};
