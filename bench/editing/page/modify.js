import Collection from 'ol/Collection.js';
import Feature from 'ol/Feature.js';
import Polygon from 'ol/geom/Polygon.js';
import Modify from 'ol/interaction/Modify.js';
import VectorLayer from 'ol/layer/Vector.js';
import OpenLayersMap from 'ol/Map.js';
import { fromLonLat, toLonLat } from 'ol/proj.js';
import VectorSource from 'ol/source/Vector.js';
import View from 'ol/View.js';
import { markOpenLayersDrawing } from './openlayers-drawing.js';
import { offerEditor } from './subject.js';

offerEditor(({ camera, ring }) => {
  markOpenLayersDrawing();
  const polygon = new Polygon([[...ring, ring[0]].map((vertex) => fromLonLat(vertex))]);
  const feature = new Feature(polygon);
  const map = new OpenLayersMap({
    target: 'map',
    controls: [],
    layers: [new VectorLayer({ source: new VectorSource({ features: [feature] }) })],
    view: new View({ center: fromLonLat(camera.center), zoom: camera.zoom, multiWorld: true }),
  });
  let modify;

  return {
    enter() {
      modify = new Modify({ features: new Collection([feature]) });
      map.addInteraction(modify);
    },
    leave() {
      map.removeInteraction(modify);
      modify.dispose();
    },
    readRing() {
      const [closed] = polygon.getCoordinates();
      return closed.slice(0, -1).map((vertex) => toLonLat(vertex));
    },
  };
});
