import { LatLng, type Literal } from '../core/lat-lng.js';
import { uncounted } from '../counters.js';

/** Google's `MapMouseEvent`. */
export class MapMouseEvent {
  readonly latLng: LatLng;
  readonly domEvent: Event;
  #isStopped = false;

  constructor(position: Literal, domEvent: Event) {
    this.latLng = uncounted(() => new LatLng(position));
    this.domEvent = domEvent;
  }

  static isStopped(event: MapMouseEvent): boolean {
    return event.#isStopped;
  }

  stop(): void {
    this.#isStopped = true;
  }
}
