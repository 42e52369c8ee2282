// The package check copies this folder into an empty project, and installs the package there.
import { importLibrary, setOptions } from '@googlemaps/js-api-loader';
import { editShape } from 'gmaps-shape-editor';
import { installDrawingManager } from 'gmaps-shape-editor/drawing';

installDrawingManager();
setOptions({ key: 'offline' });
const { Map } = await importLibrary('maps');
const { DrawingManager, OverlayType } = await google.maps.importLibrary('drawing');

const center = { lat: 59.9139, lng: 10.7522 };
const map = new Map(document.getElementById('container')!, { center, zoom: 16, mapId: 'DEMO_MAP_ID' });
const options: google.maps.drawing.DrawingManagerOptions = { map, drawingMode: OverlayType.POLYGON };
const manager: google.maps.drawing.DrawingManager = new DrawingManager(options);

manager.addListener('overlaycomplete', ({ overlay }: google.maps.drawing.OverlayCompleteEvent) => {
  manager.setDrawingMode(null);
  const controller = editShape(overlay as google.maps.Polygon, { box: false });
  controller.addListener('change', ({ shape }) => Object.assign(window, { edited: shape.parts[0][0] }));
});
