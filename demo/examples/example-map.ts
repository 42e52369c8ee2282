import { loadMaps } from '../load-maps.js';

/** Loads the maps, and adds a footnote when they are not Google's. */
export async function loadExampleMaps(): Promise<void> {
  const footnote = document.createElement('small');
  footnote.className = 'muted';
  document.querySelector('main')!.append(footnote);
  const reportRefusedKey = (): void => {
    footnote.textContent = 'Google refused the API key. Change it in the demo’s settings.';
  };
  Object.assign(window, { gm_authFailure: reportRefusedKey });

  const { provider, failure = '' } = await loadMaps();
  if (provider === 'offline')
    footnote.textContent = `${failure} This is the offline map, with coasts from Natural Earth.`;
}

/** Shows a map in `#map`. */
export async function createExampleMap(
  center: google.maps.LatLngLiteral,
  zoom: number,
): Promise<google.maps.Map> {
  await loadExampleMaps();
  const map = new google.maps.Map(document.getElementById('map')!, {
    center,
    zoom,
    mapId: 'DEMO_MAP_ID',
    disableDefaultUI: true,
    zoomControl: true,
  });
  // The browser tests look for the map here.
  Object.assign(window, { map });
  return map;
}
