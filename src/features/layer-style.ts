import type { ShapeStyle } from '../shapes/types.js';

const SHARED_KEYS = [
  'strokeColor',
  'strokeOpacity',
  'strokeWeight',
  'fillColor',
  'fillOpacity',
  'zIndex',
  'icons',
] as const;

/** What `setStyle` gives a feature. A layer does not tell what `overrideStyle` has added to that. */
export function layerStyleOf(layer: google.maps.Data, feature: google.maps.Data.Feature): ShapeStyle {
  const given = layer.getStyle();
  const style = (typeof given === 'function' ? given(feature) : given) ?? {};
  return Object.fromEntries(SHARED_KEYS.filter((key) => style[key] != null).map((key) => [key, style[key]]));
}

/** Null takes back this one override, where `revertStyle` would take the application's own too. */
export function setHidden(
  layer: google.maps.Data,
  feature: google.maps.Data.Feature,
  isHidden: boolean,
): void {
  layer.overrideStyle(feature, { visible: isHidden ? false : null } as google.maps.Data.StyleOptions);
}
