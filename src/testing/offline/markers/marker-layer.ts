import type { Camera } from '../map/camera.js';
import { showErrorDialog } from '../map/error-dialog.js';
import { onePerScene, type Scene } from '../map/scene.js';
import { release } from '../profile.js';
import type { PlacedMarker } from './marker-model.js';

/** Places a map's markers, and makes the interactive ones a single stop of the Tab key. */
export class MarkerLayer {
  /** The `<gmp-map>` around the map, whose children the advanced markers are. */
  host?: HTMLElement;
  readonly #scene: Scene;
  readonly #views = new Set<PlacedMarker>();
  readonly #stale = new Set<PlacedMarker>();
  #placedFor?: Camera;
  #tabStop?: PlacedMarker;
  #isWithdrawn = false;
  #hasRefused = false;

  constructor(scene: Scene) {
    this.#scene = scene;
    scene.layers.add((camera) => this.#place(camera));
  }

  get allowsAdvanced(): boolean {
    return Boolean(this.#scene.mapId) && !this.#isWithdrawn;
  }

  /** The map ID has turned out to be invalid. */
  withdrawAdvanced(): void {
    this.#isWithdrawn = true;
    for (const view of this.#views) if (view.model.isAdvanced) view.setScene(undefined);
  }

  /** The page has added an advanced marker, which this map cannot show. */
  refuseAdvanced(): void {
    if (this.#hasRefused) return;
    this.#hasRefused = true;
    const message = 'The map has no valid Map ID, so it cannot show Advanced Markers.';
    console.error(message);
    showErrorDialog(this.#scene.root, message);
  }

  add(view: PlacedMarker): void {
    this.#views.add(view);
    this.invalidate(view);
  }

  remove(view: PlacedMarker): void {
    this.#views.delete(view);
    this.#stale.delete(view);
    if (this.#tabStop === view) this.setTabStop(undefined);
    this.#scene.requestFrame();
  }

  invalidate(view: PlacedMarker): void {
    this.#stale.add(view);
    this.#scene.requestFrame();
  }

  #place(camera: Camera): void {
    const pane = this.#scene.panes.overlayMouseTarget;
    for (const view of this.#placedFor === camera ? this.#stale : this.#views) {
      view.place(camera);
      view.attach((view.model.isAdvanced && this.host) || pane);
    }
    this.#stale.clear();
    this.#placedFor = camera;
    if (this.#tabStop && this.#isReachable(this.#tabStop)) return;
    this.setTabStop([...this.#views].find((view) => this.#isReachable(view)));
  }

  setTabStop(view: PlacedMarker | undefined): void {
    if (this.#tabStop?.isInteractive) this.#tabStop.element.tabIndex = -1;
    this.#tabStop = view?.isInteractive ? view : undefined;
    if (this.#tabStop) this.#tabStop.element.tabIndex = 0;
  }

  focusNext(from: PlacedMarker, step: 1 | -1): void {
    const views = [...this.#views].filter((view) => view === from || this.#isReachable(view));
    views.at((views.indexOf(from) + step) % views.length)?.element.focus({ preventScroll: true });
  }

  #isReachable({ pixel, isInteractive }: PlacedMarker): boolean {
    return (
      isInteractive && pixel !== null && (release.focusesOffScreenMarkers || this.#scene.camera.shows(pixel))
    );
  }
}

export const markerLayerOf = onePerScene((scene) => new MarkerLayer(scene));
