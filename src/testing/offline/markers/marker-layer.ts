import type { Camera } from '../map/camera.js';
import type { Scene } from '../map/scene.js';
import { release } from '../profile.js';
import type { MarkerView } from './marker-view.js';

/** Places a map's markers, and makes the interactive ones a single stop of the Tab key. */
export class MarkerLayer {
  readonly #scene: Scene;
  readonly #views = new Set<MarkerView>();
  readonly #stale = new Set<MarkerView>();
  #placedFor?: Camera;
  #tabStop?: MarkerView;

  constructor(scene: Scene) {
    this.#scene = scene;
  }

  has(view: MarkerView): boolean {
    return this.#views.has(view);
  }

  add(view: MarkerView): void {
    this.#views.add(view);
    this.invalidate(view);
  }

  remove(view: MarkerView): void {
    this.#views.delete(view);
    this.#stale.delete(view);
    if (this.#tabStop === view) this.setTabStop(undefined);
    view.element.remove();
    this.#scene.requestFrame();
  }

  invalidate(view: MarkerView): void {
    this.#stale.add(view);
    this.#scene.requestFrame();
  }

  place(camera: Camera): void {
    const pane = this.#scene.panes.overlayMouseTarget;
    for (const view of this.#placedFor === camera ? this.#stale : this.#views) {
      view.place(camera);
      if (view.element.parentNode !== pane) pane.append(view.element);
    }
    this.#stale.clear();
    this.#placedFor = camera;
    if (this.#tabStop && this.#isReachable(this.#tabStop)) return;
    this.setTabStop([...this.#views].find((view) => this.#isReachable(view)));
  }

  setTabStop(view: MarkerView | undefined): void {
    if (this.#tabStop?.isInteractive) this.#tabStop.element.tabIndex = -1;
    this.#tabStop = view?.isInteractive ? view : undefined;
    if (this.#tabStop) this.#tabStop.element.tabIndex = 0;
  }

  focusNext(from: MarkerView, step: 1 | -1): void {
    const views = [...this.#views].filter((view) => view === from || this.#isReachable(view));
    views.at((views.indexOf(from) + step) % views.length)?.element.focus({ preventScroll: true });
  }

  #isReachable({ pixel, isInteractive }: MarkerView): boolean {
    return (
      isInteractive && pixel !== null && (release.focusesOffScreenMarkers || this.#scene.camera.shows(pixel))
    );
  }
}
