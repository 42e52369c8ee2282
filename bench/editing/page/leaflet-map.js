import L from 'leaflet';
import 'leaflet/dist/leaflet.css';

// Leaflet projects, clips and places layers inside the editor's own calls, so each of those is taken out.
const { countAsDrawing, countAsEditor } = window.probe;
countAsDrawing(L.Map.prototype, 'addLayer', 'removeLayer');
countAsDrawing(L.Path.prototype, 'redraw', 'setStyle');
countAsDrawing(L.Marker.prototype, 'update');
countAsDrawing(L.Canvas.prototype, '_redraw', '_handleMouseHover');
countAsDrawing(L.Polygon.prototype, '_containsPoint');
// The canvas's hit test ends by firing the event, and its listeners are the editor's.
L.Canvas.prototype._fireEvent = countAsEditor(L.Canvas.prototype._fireEvent);

export function createLeafletMap({ center: [lng, lat], zoom }) {
  const options = { preferCanvas: true, zoomControl: false, attributionControl: false };
  return L.map('map', options).setView([lat, lng], zoom);
}
