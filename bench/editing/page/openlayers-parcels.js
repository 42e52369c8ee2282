import Feature from 'ol/Feature.js';
import Polygon from 'ol/geom/Polygon.js';
import Snap from 'ol/interaction/Snap.js';
import VectorLayer from 'ol/layer/Vector.js';
import { fromLonLat } from 'ol/proj.js';
import VectorSource from 'ol/source/Vector.js';
import { createOpenLayersMap } from './openlayers-map.js';
import { makeParcels } from './parcels.js';
import { offerEditor } from './subject.js';

offerEditor(({ camera, grid }) => {
  const map = createOpenLayersMap(camera);
  let rings;

  return {
    prepare() {
      rings = makeParcels(grid).map(({ ring }) => [...ring, ring[0]].map((vertex) => fromLonLat(vertex)));
    },
    enter() {
      const source = new VectorSource({ features: rings.map((ring) => new Feature(new Polygon([ring]))) });
      rings = undefined;
      map.addLayer(new VectorLayer({ source }));
      map.addInteraction(new Snap({ source }));
      return new Promise((resolve) => map.once('rendercomplete', resolve));
    },
  };
});
