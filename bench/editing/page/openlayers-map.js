import OpenLayersMap from 'ol/Map.js';
import { fromLonLat } from 'ol/proj.js';
import View from 'ol/View.js';
import { markOpenLayersDrawing } from './openlayers-drawing.js';

export function createOpenLayersMap({ center, zoom }) {
  markOpenLayersDrawing();
  const view = new View({ center: fromLonLat(center), zoom, multiWorld: true });
  return new OpenLayersMap({ target: 'map', controls: [], view });
}
