import type { OverlayType } from './overlay-type.js';
import type { DrawnOverlay } from './overlays.js';

export interface OverlayCompleteEvent {
  type: OverlayType;
  overlay: DrawnOverlay;
}

/** The arguments of each event. */
interface DrawingEvents {
  overlaycomplete: [event: OverlayCompleteEvent];
  markercomplete: [marker: google.maps.Marker];
  polylinecomplete: [polyline: google.maps.Polyline];
  rectanglecomplete: [rectangle: google.maps.Rectangle];
  circlecomplete: [circle: google.maps.Circle];
  polygoncomplete: [polygon: google.maps.Polygon];
  drawingmode_changed: [];
}

type AddDrawingListener = <Name extends keyof DrawingEvents>(
  name: Name,
  handler: (...values: DrawingEvents[Name]) => void,
) => google.maps.MapsEventListener;

/** An `MVCObject` whose `addListener` knows the drawing events. */
export type DrawingEventSource = { addListener: AddDrawingListener } & google.maps.MVCObject;
