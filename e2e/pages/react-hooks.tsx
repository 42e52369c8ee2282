import { APIProvider, Map, Polygon, useMap } from '@vis.gl/react-google-maps';
import { useEditShape, useShapeEditor } from 'gmaps-shape-editor/react';
import { StrictMode, useEffect, useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

const root = createRoot(document.getElementById('container'));
/** What the tests read: the latest state, each callback's calls, and counts. */
const seen = { state: undefined, calls: [], renders: 0, mounts: 0, instances: new Set() };

function useReport(state, instance) {
  useEffect(() => void seen.mounts++, []);
  useEffect(() => {
    seen.state = state;
    seen.renders++;
    if (instance) seen.instances.add(instance);
  });
}

function MapAsGlobal() {
  const map = useMap();
  useEffect(() => void Object.assign(window, { map }), [map]);
  return null;
}

/** With `echo`, it hands the editor's shapes back to it. `tag` tells which render made a callback. */
function Editor({ tag, echo, hasMap = true, options }) {
  const map = useMap();
  const [echoed, setEchoed] = useState();
  const state = useShapeEditor(hasMap ? map : null, {
    ...structuredClone(options),
    ...(echoed && { shapes: structuredClone(echoed) }),
    validate: () => (tag === 'refusing' ? 'Not now' : undefined),
    snap: { custom: () => undefined },
    onChange({ action, shapes }) {
      seen.calls.push({ name: 'change', action, tag, count: shapes.length });
      if (echo) setEchoed(shapes);
    },
    onRejected: ({ reason }) => seen.calls.push({ name: 'rejected', reason }),
    onModeChange: ({ mode }) => seen.calls.push({ name: 'mode', mode }),
    onSelectionChange: ({ ids }) => seen.calls.push({ name: 'selection', ids }),
  });
  useReport(state, state.editor);
  return null;
}

/** Keeps its shapes in state, and has functions that each render makes anew from its props. */
function Governed({ initialShapes, color, isAllowed = true }) {
  const [saved, setSaved] = useState(initialShapes);
  const state = useShapeEditor(useMap(), {
    shapes: saved,
    box: false,
    canEdit: () => isAllowed,
    beforeChange: () => void seen.calls.push({ name: 'asked', color }),
    createId: () => color,
    style: () => ({ fillColor: color }),
    pointIcon: () => Object.assign(document.createElement('b'), { textContent: `${color} pin` }),
    onClick: ({ shape }) => seen.calls.push({ name: 'click', id: shape.id }),
    onHover: ({ shape }) => seen.calls.push({ name: 'hover', id: shape?.id }),
  });
  useReport({ ...state, setSaved }, state.editor);
  return null;
}

/** `follows` names the callback by which the controlled paths are kept up to date. */
function ControlledPolygon({ initialPaths, follows, isEditing = true, options }) {
  const [paths, setPaths] = useState(initialPaths);
  const [polygon, setPolygon] = useState(null);
  const [, setFrames] = useState(0);
  const follow = (name, next) => {
    seen.calls.push({ name });
    if (follows === name) setPaths(next);
  };
  const state = useEditShape(isEditing ? polygon : null, {
    ...structuredClone(options),
    onChange: ({ shape }) => follow('change', shape.parts.flat()),
    ...(follows === 'input' && {
      onInput({ shape }) {
        follow('input', shape.parts.flat());
        setFrames((frames) => frames + 1);
      },
    }),
  });
  useReport({ ...state, paths, setPaths, polygon }, state.controller);
  const onPathsChanged = follows === 'pathsChanged' ? (next) => follow('pathsChanged', next) : undefined;
  return <Polygon ref={setPolygon} paths={paths} onPathsChanged={onPathsChanged} />;
}

/** Renders the map with one of the components above, or with none. */
function show(name, props) {
  const Child = { Editor, Governed, ControlledPolygon }[name];
  const app = (
    <StrictMode>
      <APIProvider apiKey={import.meta.env.GOOGLE_MAPS_API_KEY ?? 'offline'}>
        <Map
          mapId="DEMO_MAP_ID"
          defaultCenter={{ lat: 59.9139, lng: 10.7522 }}
          defaultZoom={16}
          gestureHandling="greedy"
          disableDefaultUI
        >
          <MapAsGlobal />
          {Child && <Child {...props} />}
        </Map>
      </APIProvider>
    </StrictMode>
  );
  flushSync(() => root.render(app));
}

Object.assign(window, { seen, show });
