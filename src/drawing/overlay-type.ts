/** What can be drawn. It has the type of Google's enum, so that either can stand for the other. */
export const OverlayType = {
  MARKER: 'marker',
  POLYLINE: 'polyline',
  RECTANGLE: 'rectangle',
  CIRCLE: 'circle',
  POLYGON: 'polygon',
} as typeof google.maps.drawing.OverlayType;

export type OverlayType = google.maps.drawing.OverlayType;

/** A member of `OverlayType`, or the word that it stands for. */
export type DrawingMode = `${OverlayType}`;

/** In the order of the control's buttons. */
export const DRAWING_MODES: readonly DrawingMode[] = Object.values(OverlayType);
