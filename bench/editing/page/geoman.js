import L from 'leaflet';
import { createLeafletMap } from './leaflet-map.js';
import '@geoman-io/leaflet-geoman-free';
import '@geoman-io/leaflet-geoman-free/dist/leaflet-geoman.css';
import { offerEditor } from './subject.js';

/** What Geoman offers for large shapes, with its snapping and its crossing guard off. */
const LIGHTEST = {
  limitMarkersToCount: 50,
  hideMiddleMarkers: true,
  snappable: false,
  allowSelfIntersection: true,
};

offerEditor(({ editorName, camera, ring }) => {
  const polygon = L.polygon(ring.map(([lng, lat]) => [lat, lng])).addTo(createLeafletMap(camera));
  return {
    enter: () => polygon.pm.enable(editorName === 'geoman' ? LIGHTEST : {}),
    leave: () => polygon.pm.disable(),
    readRing: () => polygon.getLatLngs()[0].map(({ lat, lng }) => [lng, lat]),
  };
});
