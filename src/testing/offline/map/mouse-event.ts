import { LatLng, type Literal } from '../core/lat-lng.js';
import { uncounted } from '../counters.js';

const IS_STOPPED = Symbol('isStopped');

/** Google's `MapMouseEvent`. */
export class MapMouseEvent {
  readonly latLng: LatLng;
  readonly domEvent: Event;
  [IS_STOPPED] = false;

  constructor(position: Literal, domEvent: Event) {
    this.latLng = uncounted(() => new LatLng(position));
    this.domEvent = domEvent;
  }

  static isStopped(event: MapMouseEvent): boolean {
    return event[IS_STOPPED];
  }

  stop(): void {
    this[IS_STOPPED] = true;
  }
}
