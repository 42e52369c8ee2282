import { ShapeEditor } from 'gmaps-shape-editor';
import { startDownloads } from './files/download.js';
import { startImports } from './files/import.js';
import { byId } from './page/elements.js';
import { BUTTONS } from './page/buttons.js';
import { startHistoryKeys } from './page/history-keys.js';
import { startMapIdSwitch, usesMapId } from './page/map-id.js';
import { connectMaps } from './page/map-source.js';
import { notify, reasonOf } from './page/notices.js';
import { startTabs } from './page/tabs.js';
import { startGeoJsonView } from './panels/geojson-view.js';
import { showHelp } from './panels/help.js';
import { Inspector } from './panels/inspector.js';
import { Settings } from './panels/settings.js';
import { ShapeList } from './panels/shape-list.js';
import { Drawings } from './work/drawings.js';

function createMap(): google.maps.Map {
  return new google.maps.Map(byId('map'), {
    center: { lat: 0, lng: 20 },
    zoom: 3,
    ...(usesMapId() && { mapId: 'DEMO_MAP_ID', renderingType: google.maps.RenderingType.VECTOR }),
    colorScheme: google.maps.ColorScheme.FOLLOW_SYSTEM,
    gestureHandling: 'greedy',
    clickableIcons: false,
    disableDefaultUI: true,
    zoomControl: true,
  });
}

async function start(): Promise<void> {
  startTabs();
  showHelp();
  startMapIdSwitch();
  await connectMaps();

  const map = createMap();
  const editor = new ShapeEditor({ map, colorScheme: 'auto', ...BUTTONS });
  const settings = new Settings(editor);
  new ShapeList(map, editor, settings);
  new Inspector(map, editor, settings);
  startGeoJsonView(editor);
  const drawings = new Drawings(map, editor, settings);
  await drawings.start();
  startImports(map, editor, drawings.documents);
  startDownloads(editor, drawings.documents);
  startHistoryKeys(editor);

  // For trying the API in the browser's console, and for the browser tests.
  Object.assign(window, { map, editor });
  byId('loading').hidden = true;
  for (const waiting of document.querySelectorAll<HTMLElement>('[data-waiting]')) waiting.inert = false;
  await editor.ready;
}

start().catch((error: unknown) => {
  byId('loading').hidden = true;
  notify({ topic: 'start', tone: 'error', title: 'The editor could not start', detail: reasonOf(error) });
});
