import type { GeoJSON, Position } from 'geojson';
import { basemap } from '../profile.js';
import { projectPaths, type Outline } from '../vectors/outline.js';
import { clearCanvas, pathsOnPlane, tracePaths } from '../vectors/trace.js';
import type { Camera } from './camera.js';

const LAND = '#f3f2ee';
const WATER = '#a9d9ee';
const BORDER = '#b4b7bd';

export const BACKGROUND = basemap ? WATER : LAND;

let land: Outline[] | undefined;

function polygonsOf(data: GeoJSON | null): Position[][][] {
  switch (data?.type) {
    case 'FeatureCollection':
      return data.features.flatMap(polygonsOf);
    case 'GeometryCollection':
      return data.geometries.flatMap(polygonsOf);
    case 'Feature':
      return polygonsOf(data.geometry);
    case 'MultiPolygon':
      return data.coordinates;
    case 'Polygon':
      return [data.coordinates];
    default:
      return [];
  }
}

function projectPolygon(rings: Position[][]): Outline {
  const paths = rings.map((ring) => ring.map(([lng, lat]) => ({ lat, lng })));
  return projectPaths(paths, true);
}

export function paintBasemap(canvas: HTMLCanvasElement, camera: Camera): void {
  if (!basemap) return;
  land ??= polygonsOf(basemap).map(projectPolygon);
  const context = clearCanvas(canvas, camera);
  context.fillStyle = LAND;
  context.strokeStyle = BORDER;
  context.lineWidth = 0.8;
  for (const outline of land) {
    const paths = pathsOnPlane(outline, camera);
    if (paths.length === 0) continue;
    const trace = tracePaths(paths, true, camera);
    context.fill(trace, 'evenodd');
    context.stroke(trace);
  }
}
