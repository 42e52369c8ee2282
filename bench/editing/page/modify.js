import Collection from 'ol/Collection.js';
import Feature from 'ol/Feature.js';
import Polygon from 'ol/geom/Polygon.js';
import Modify from 'ol/interaction/Modify.js';
import VectorLayer from 'ol/layer/Vector.js';
import { fromLonLat, toLonLat } from 'ol/proj.js';
import VectorSource from 'ol/source/Vector.js';
import { createOpenLayersMap } from './openlayers-map.js';
import { offerEditor } from './subject.js';

offerEditor(({ camera, ring }) => {
  const polygon = new Polygon([[...ring, ring[0]].map((vertex) => fromLonLat(vertex))]);
  const feature = new Feature(polygon);
  const map = createOpenLayersMap(camera);
  map.addLayer(new VectorLayer({ source: new VectorSource({ features: [feature] }) }));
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
