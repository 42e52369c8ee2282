import '../../../src/entries/offline-maps.ts';
import { markOpenLayersDrawing } from './openlayers-drawing.js';

/** An overlay's callbacks run inside the map's frame, but are the editor's code. */
function markOverlayCallbacks() {
  const { prototype } = google.maps.OverlayView;
  const { setMap } = prototype;
  prototype.setMap = function (map) {
    for (const name of map ? ['onAdd', 'draw'] : []) this[name] = window.probe.countAsEditor(this[name]);
    setMap.call(this, map);
  };
}

export async function createOfflineMap({ center: [lng, lat], zoom }) {
  markOpenLayersDrawing();
  markOverlayCallbacks();
  const options = { center: { lat, lng }, zoom, mapId: 'DEMO_MAP_ID', disableDefaultUI: true };
  const map = new google.maps.Map(document.getElementById('map'), options);
  await new Promise((resolve) => google.maps.event.addListenerOnce(map, 'idle', resolve));
  return map;
}
