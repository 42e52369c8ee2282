import L from 'leaflet';
import { TerraDraw, TerraDrawPolygonMode, TerraDrawSelectMode } from 'terra-draw';
import { TerraDrawLeafletAdapter } from 'terra-draw-leaflet-adapter';
import { createLeafletMap } from './leaflet-map.js';
import { offerEditor } from './subject.js';

/** The least that lets a vertex be dragged: no midpoints, no snapping and no crossing guard. */
const LIGHTEST = { polygon: { feature: { selfIntersectable: true, coordinates: { draggable: true } } } };

offerEditor(({ camera, ring }) => {
  const draw = new TerraDraw({
    adapter: new TerraDrawLeafletAdapter({ lib: L, map: createLeafletMap(camera) }),
    modes: [new TerraDrawPolygonMode(), new TerraDrawSelectMode({ flags: LIGHTEST })],
  });
  draw.start();
  const geometry = { type: 'Polygon', coordinates: [structuredClone([...ring, [...ring[0]]])] };
  const [{ id, valid, reason }] = draw.addFeatures([
    { type: 'Feature', geometry, properties: { mode: 'polygon' } },
  ]);
  if (!valid) throw new Error(`Terra Draw refused the ring: ${reason}`);
  draw.setMode('select');

  return {
    enter: () => draw.selectFeature(id),
    leave: () => draw.deselectFeature(id),
    readRing: () => draw.getSnapshotFeature(id).geometry.coordinates[0].slice(0, -1),
  };
});
