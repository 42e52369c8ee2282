import { APIProvider, Map, useMap } from '@vis.gl/react-google-maps';
import type { Shape } from 'gmaps-shape-editor';
import { useShapeEditor } from 'gmaps-shape-editor/react';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { currentKey, loadMaps } from '../load-maps.js';

const CENTER = { lat: 39.4, lng: 2.8 };
const ISLANDS: Shape[] = [
  {
    kind: 'area',
    center: { lat: 39.6, lng: 2.95 },
    width: 120_000,
    height: 90_000,
    rotation: 15,
    properties: { name: 'Mallorca' },
  },
  { kind: 'circle', center: { lat: 38.92, lng: 1.42 }, radius: 35_000, properties: { name: 'Ibiza' } },
];

function ShapeList() {
  const { editor, shapes, selection, canUndo } = useShapeEditor(useMap(), {
    shapes: ISLANDS,
    toolbar: { buttons: ['select', 'polygon', 'area', 'circle'] },
  });
  return (
    <>
      <div className="row" role="group" aria-label="Shapes">
        {shapes.map(({ id, kind, properties }) => (
          <button
            key={id}
            className={selection.includes(id!) ? 'button primary' : 'button'}
            aria-pressed={selection.includes(id!)}
            onClick={() => editor?.select(id!)}
          >
            {String(properties?.name ?? `New ${kind}`)}
          </button>
        ))}
      </div>
      <div className="row">
        <button className="button" disabled={!selection.length} onClick={() => editor?.remove(selection)}>
          Delete
        </button>
        <button className="button" disabled={!canUndo} onClick={() => editor?.undo()}>
          Undo
        </button>
      </div>
    </>
  );
}

// This lets the demo run without a key. With one, <APIProvider> loads Google Maps by itself.
const { provider, failure } = await loadMaps();

createRoot(document.getElementById('app')!).render(
  <StrictMode>
    <APIProvider apiKey={currentKey()}>
      <div id="map">
        <Map mapId="DEMO_MAP_ID" defaultCenter={CENTER} defaultZoom={7} disableDefaultUI zoomControl />
      </div>
      <ShapeList />
    </APIProvider>
    {provider === 'offline' && (
      <small className="muted">{failure} This is the offline map, with coasts from Natural Earth.</small>
    )}
  </StrictMode>,
);
