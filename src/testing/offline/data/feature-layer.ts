import { relayEvents } from '../core/events.js';
import { LatLng } from '../core/lat-lng.js';
import { warnOnce } from '../errors.js';
import { MapMouseEvent } from '../map/mouse-event.js';
import type { Drawable, Scene } from '../map/scene.js';
import { Marker } from '../markers/classic-marker.js';
import { projectPaths } from '../vectors/outline.js';
import { Polygon, Polyline } from '../vectors/paths.js';
import type { Feature } from './feature.js';
import * as kinds from './geometry.js';

type Overlay = Marker | Polygon | Polyline;

interface Owner {
  /** Undefined for a feature that has been removed. */
  styleOf(feature: Feature): google.maps.Data.StyleOptions | undefined;
  onMouseEvent(name: string, event: MapMouseEvent & { feature: Feature }): void;
}

function isClockwise(ring: LatLng[]): boolean {
  const [path = []] = projectPaths([ring.map((vertex) => vertex.toJSON())], true).paths;
  let area = 0;
  for (let i = 2; i < path.length; i += 2)
    area += (path[i - 2] - path[i]) * (path[i - 1] + path[i + 1] - 2 * path[1]);
  return area > 0;
}

function overlaysFor(part: kinds.Geometry | LatLng): Overlay[] {
  if (part instanceof LatLng) return [new Marker({ position: part })];
  if (part instanceof kinds.Point) return overlaysFor(part.get());
  const type = part.getType();
  if (part instanceof kinds.Polygon) {
    // In a Data layer every ring after the first is a hole, whichever way it winds.
    const rings = part.getArray().map((ring) => ring.getArray());
    const paths = rings.map((ring, index) => (isClockwise(ring) === (index === 0) ? ring : ring.reverse()));
    return [new Polygon({ paths })];
  }
  const items = (part as kinds.GeometryList<LatLng | kinds.Geometry>).getArray();
  if (type === 'LineString') return [new Polyline({ path: items })];
  if (type === 'LinearRing') return [new Polyline({ path: [...items, ...items.slice(0, 1)] })];
  return items.flatMap(overlaysFor);
}

/** Shows a Data layer's features on a map, as shapes and markers that the page cannot reach. */
export class FeatureLayer implements Drawable {
  readonly scene: Scene;
  readonly #owner: Owner;
  readonly #shown = new Map<Feature, { geometry: kinds.Geometry; overlays: Overlay[]; style?: object }>();
  readonly #stale = new Set<Feature>();

  constructor(scene: Scene, owner: Owner) {
    this.scene = scene;
    this.#owner = owner;
    scene.overlays.add(this);
  }

  /** The feature is styled and drawn anew in the next frame. */
  invalidate(feature: Feature): void {
    this.#stale.add(feature);
    this.scene.requestFrame();
  }

  draw(): void {
    for (const feature of [...this.#stale]) {
      this.#stale.delete(feature);
      try {
        this.#show(feature);
      } catch (error) {
        reportError(error);
      }
    }
  }

  end(): void {
    this.scene.overlays.delete(this);
    this.#stale.clear();
    for (const feature of this.#shown.keys()) this.#hide(feature);
  }

  #show(feature: Feature): void {
    const style = this.#owner.styleOf(feature);
    const geometry = style && feature.getGeometry();
    if (this.#shown.get(feature)?.geometry !== geometry) this.#hide(feature);
    if (!geometry) return;
    if (style.draggable) warnOnce('The offline map does not drag the features of a Data layer.');
    const shown = this.#shown.get(feature) ?? { geometry, overlays: this.#createOverlays(feature, geometry) };
    const unset = Object.fromEntries(Object.keys(shown.style ?? {}).map((key) => [key, undefined]));
    this.#shown.set(feature, { ...shown, style });
    for (const overlay of shown.overlays) {
      overlay.setOptions({ ...unset, ...style, draggable: false, map: this.scene.map });
    }
  }

  #hide(feature: Feature): void {
    for (const overlay of this.#shown.get(feature)?.overlays ?? []) overlay.set('map', null);
    this.#shown.delete(feature);
  }

  #createOverlays(feature: Feature, geometry: kinds.Geometry): Overlay[] {
    const overlays = overlaysFor(geometry);
    const relay = (name: string, event: unknown) => {
      if (event instanceof MapMouseEvent) this.#owner.onMouseEvent(name, Object.assign(event, { feature }));
    };
    for (const overlay of overlays) relayEvents(overlay, relay);
    return overlays;
  }
}
