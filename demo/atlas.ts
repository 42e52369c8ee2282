import type { FeatureCollection, MultiPolygon, Polygon } from 'geojson';
import { feature } from 'topojson-client';

type Topology = Parameters<typeof feature>[0];

export type Regions = FeatureCollection<Polygon | MultiPolygon, { name?: string }>;

/** Fetches one layer of a TopoJSON atlas, as GeoJSON. */
export async function loadRegions(url: string, layer: string): Promise<Regions> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`The borders could not be fetched (HTTP ${response.status}).`);
  const topology: Topology = await response.json();
  return feature(topology, topology.objects[layer]) as Regions;
}
