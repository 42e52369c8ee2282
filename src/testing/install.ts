import { readFile } from 'node:fs/promises';
import type { BrowserContext, Page } from '@playwright/test';

const PROFILES = ['legacy', 'current', 'contrary'] as const;
const LOADER_URL = /^https?:\/\/maps\.(googleapis|google)\.com\/maps\/api\/js(\?|$)/;

export interface OfflineMapsOptions {
  /** Which Google Maps to behave as. The default is `current`. */
  profile?: (typeof PROFILES)[number];
  /** GeoJSON of countries to draw as land. */
  basemap?: object;
}

/** Answers each request for Google's script with the offline map. Call it before `page.goto`. */
export async function installOfflineMaps(
  target: Page | BrowserContext,
  options: OfflineMapsOptions = {},
): Promise<void> {
  if (options.profile !== undefined && !PROFILES.includes(options.profile)) {
    throw new Error(`The profile is "${options.profile}", but must be one of: ${PROFILES.join(', ')}.`);
  }
  const path = process.env.OFFLINE_MAPS_SCRIPT || new URL('../offline-maps.js', import.meta.url);
  const settings = `window.offlineMapsOptions = { ...window.offlineMapsOptions, ...${JSON.stringify(options)} };`;
  const body = `${settings}\n${await readFile(path, 'utf8')}`;
  await target.route(LOADER_URL, (route) =>
    route.fulfill({ contentType: 'text/javascript; charset=utf-8', body }),
  );
}
