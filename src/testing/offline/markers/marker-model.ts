import type { Literal } from '../core/lat-lng.js';
import type { XY } from '../core/point.js';
import type { Camera } from '../map/camera.js';
import type { Drag, Scene } from '../map/scene.js';

export type MarkerEventName = 'click' | 'dragstart' | 'drag' | 'dragend';

export interface MarkerState {
  position: Literal | null;
  isClickable: boolean;
  isDraggable: boolean;
  label: string;
  zIndex?: number | null;
  /** A CSS translation from the element's top left corner to its anchor. */
  anchor: string;
  /** While the marker is interactive. */
  cursor?: string;
}

/** What an advanced or a classic marker tells its view, and hears from it. */
export interface MarkerModel {
  isAdvanced: boolean;
  state(): MarkerState;
  /** Its element has been brought up to date. */
  onPlace?(): void;
  moveTo(position: Literal): void;
  fire(name: MarkerEventName, domEvent: Event): void;
}

/** A marker's view, as its layer and its drags see it. */
export interface PlacedMarker {
  readonly element: HTMLElement;
  readonly model: MarkerModel;
  readonly scene?: Scene;
  readonly pixel: XY | null;
  readonly isInteractive: boolean;
  keyboardDrag?: Drag;
  invalidate(): void;
  place(camera: Camera): void;
  attach(parent: HTMLElement): void;
  setScene(scene: Scene | undefined): void;
}
