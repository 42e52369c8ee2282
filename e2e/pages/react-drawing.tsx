import {
  DrawingManager,
  DrawingManagerF,
  GoogleMap,
  LoadScript,
  useJsApiLoader,
} from '@react-google-maps/api';
import { installDrawingManager } from 'gmaps-shape-editor/drawing';
import { useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

installDrawingManager();

const KEY = import.meta.env.GOOGLE_MAPS_API_KEY ?? 'offline';
const CENTER = { lat: 59.9139, lng: 10.7522 };
const LIBRARIES = ['drawing'];
const query = new URLSearchParams(location.search);
const Manager = query.has('functional') ? DrawingManagerF : DrawingManager;
const completed = [];

/** Its options and callbacks are new on each render, as in most applications. */
function DrawingMap() {
  const [props, setProps] = useState({ color: 'red', isShown: true, drawingMode: undefined });
  Object.assign(window, {
    completed,
    setProps: (changes) => flushSync(() => setProps((current) => ({ ...current, ...changes }))),
  });
  return (
    <GoogleMap
      mapContainerStyle={{ height: '100%' }}
      center={CENTER}
      zoom={16}
      onLoad={(map) => void Object.assign(window, { map })}
    >
      {props.isShown && (
        <Manager
          drawingMode={props.drawingMode}
          options={{
            drawingControlOptions: {
              position: google.maps.ControlPosition.TOP_CENTER,
              drawingModes: [google.maps.drawing.OverlayType.POLYGON, google.maps.drawing.OverlayType.CIRCLE],
            },
            polygonOptions: { fillColor: props.color },
          }}
          onPolygonComplete={(polygon) =>
            completed.push(`${polygon.get('fillColor')} polygon of ${polygon.getPath().getLength()}`)
          }
          onCircleComplete={() => completed.push('circle')}
        />
      )}
    </GoogleMap>
  );
}

function WithLoaderHook() {
  const { isLoaded } = useJsApiLoader({ googleMapsApiKey: KEY, libraries: LIBRARIES });
  return isLoaded && <DrawingMap />;
}

createRoot(document.getElementById('container')).render(
  query.has('LoadScript') ? (
    <LoadScript googleMapsApiKey={KEY} libraries={LIBRARIES}>
      <DrawingMap />
    </LoadScript>
  ) : (
    <WithLoaderHook />
  ),
);
