import { importLibrary, setOptions } from '@googlemaps/js-api-loader';

const entries = import.meta.glob('../../src/entries/{index,geometry}.ts', { eager: true });

setOptions({ key: import.meta.env.GOOGLE_MAPS_API_KEY ?? 'offline', v: 'weekly' });
const loading = Promise.all([importLibrary('maps'), importLibrary('marker')]);

/** Shows a new map in place of the last one, as `window.map`. */
async function openMap(options: google.maps.MapOptions) {
  const [{ Map }] = await loading;
  originalGlobals ??= Object.keys(window);
  const container = Object.assign(document.createElement('div'), { id: 'container' });
  document.getElementById('container').replaceWith(container);
  const map = new Map(container, options);
  Object.assign(window, { map });
  await new Promise((resolve) => google.maps.event.addListenerOnce(map, 'idle', resolve));
}

let originalGlobals: string[];

/** Takes away what the last test made, for the next one to use the same page. */
function resetPage() {
  for (const name of Object.keys(window).filter((key) => !originalGlobals.includes(key))) {
    if (window[name]?.destroy) window[name].destroy();
    else window[name]?.setMap?.(null);
    delete window[name];
  }
}

Object.assign(window, {
  resetPage,
  openMap,
  lib: entries['../../src/entries/index.ts'],
  geometry: entries['../../src/entries/geometry.ts'],
});
