import { importLibrary, setOptions } from '@googlemaps/js-api-loader';
import countriesUrl from 'world-atlas/countries-50m.json?url';
import { loadRegions } from './atlas.js';

const KEY_ITEM = 'gmaps-shape-editor-demo:key';

export interface LoadedMaps {
  provider: 'google' | 'offline';
  /** Why the offline map is shown although there is a key. */
  failure?: string;
}

/** A key that was typed into the demo wins over the environment's. An empty one asks for the offline map. */
export function currentKey(): string {
  const builtIn: string = import.meta.env.GOOGLE_MAPS_API_KEY ?? '';
  try {
    return localStorage.getItem(KEY_ITEM) ?? builtIn;
  } catch {
    return builtIn;
  }
}

/** Takes effect on the next page load, as Google's script loads only once. Throws if storage refuses it. */
export function storeKey(key: string): void {
  localStorage.setItem(KEY_ITEM, key);
}

async function loadGoogle(key: string): Promise<LoadedMaps> {
  setOptions({ key, v: 'weekly' });
  await Promise.all([importLibrary('maps'), importLibrary('marker')]);
  return { provider: 'google' };
}

async function loadOffline(failure?: string): Promise<LoadedMaps> {
  // The offline map reads its options as it loads.
  Object.assign(window, { offlineMapsOptions: { basemap: await loadRegions(countriesUrl, 'countries') } });
  await import('gmaps-shape-editor/offline-maps.js');
  return { provider: 'offline', failure };
}

/**
 * Makes `google.maps` ready to use: Google's own if there is a key, and otherwise the offline map.
 * An application of your own needs only the first two lines of `loadGoogle`.
 */
export function loadMaps(): Promise<LoadedMaps> {
  const key = currentKey();
  return key ? loadGoogle(key).catch((error: Error) => loadOffline(error.message)) : loadOffline();
}
