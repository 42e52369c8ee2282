import OpenLayersMap from 'ol/Map.js';

/** Marks OpenLayers' frames and hit tests as drawing, under `Modify` and under the offline map alike. */
export function markOpenLayersDrawing() {
  const methods = ['animationDelay_', 'handlePostRender', 'forEachFeatureAtPixel'];
  window.probe.countAsDrawing(OpenLayersMap.prototype, ...methods);
}
