import type { GeoJSON } from 'geojson';

const VERSIONS = { legacy: '3.64.14', current: '3.67.2', contrary: '3.67.2' };

export type Profile = keyof typeof VERSIONS;

export interface OfflineMapsOptions {
  profile?: Profile;
  /** Countries, drawn as land. Without them the whole world is land. */
  basemap?: GeoJSON;
}

const options = (globalThis as { offlineMapsOptions?: OfflineMapsOptions }).offlineMapsOptions ?? {};

export const { profile = 'current', basemap } = options;

if (!Object.hasOwn(VERSIONS, profile)) {
  const names = Object.keys(VERSIONS).join(', ');
  throw new Error(`offlineMapsOptions.profile is "${profile}", but must be one of: ${names}.`);
}

export const version = VERSIONS[profile];

/** The known differences between the versions that the profiles stand for. */
export const release = {
  hasLegacyMarkerEvents: profile !== 'contrary',
  hasGmpDragEvents: profile !== 'legacy',
  deprecatesMarkerAddListener: profile !== 'legacy',
  clicksMapAfterMarkerDrag: profile === 'legacy',
  focusesOffScreenMarkers: profile === 'legacy',
  hasDrawingManager: profile === 'legacy',
};
