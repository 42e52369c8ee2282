import { edgeLength } from '../geometry/edge.js';
import type { Position } from '../geometry/position.js';
import type { PolylineShape } from '../shapes/types.js';
import { layChain } from './chains.js';
import { Links } from './links.js';
import { NodeTable, withAltitude, type Chain, type Node } from './nodes.js';
import { joinChains } from './noding.js';
import { planeFor } from './planes.js';

/** A node that the path passes. */
interface Station {
  node: Node;
  /** The index of the vertex that the path last left. */
  edge: number;
  /** The path's own vertices here: none along an edge, and several where it stands still. */
  vertices: Position[];
}

function stationsOf(path: Position[], edges: Chain[]): Station[] {
  const stations: Station[] = [{ node: edges[0][0], edge: 0, vertices: [path[0]] }];
  edges.forEach((chain, edge) => {
    for (const node of chain.slice(1)) stations.push({ node, edge, vertices: [] });
    stations[stations.length - 1].vertices.push(path[edge + 1]);
  });
  return stations;
}

/** The stretches of a polyline between the places where a line meets it, in order. */
export function splitPolyline(shape: PolylineShape, line: Position[]): PolylineShape[] {
  const { path, geodesic = false } = shape;
  if (path.length < 2) return [shape];
  const table = new NodeTable(planeFor([shape], line));
  const kinds = { geodesic, geodesicResult: geodesic };
  const edges = path.slice(1).map((to, index) => layChain(table, [path[index], to], kinds));
  const knife = layChain(table, line, kinds);
  joinChains(table, [...edges, knife]);
  const knifeLinks = Links.bothWays(table, [knife]);
  const stations = stationsOf(path, edges);

  function isCut({ node }: Station, index: number): boolean {
    if (index === 0 || index === stations.length - 1 || knifeLinks.exitsOf(node).length === 0) return false;
    // Where the line runs along the path, it cuts only as it joins and as it leaves.
    return !knifeLinks.has(node, stations[index - 1].node) || !knifeLinks.has(node, stations[index + 1].node);
  }

  function positionOnEdge({ node: { position }, edge }: Station): Position {
    const [from, to] = [path[edge], path[edge + 1]];
    const fraction = edgeLength(from, position, geodesic) / edgeLength(from, to, geodesic);
    return withAltitude({ lat: position.lat, lng: position.lng }, from, to, fraction);
  }

  const paths: Position[][] = [[]];
  stations.forEach((station, index) => {
    const stretch = paths[paths.length - 1];
    for (const vertex of station.vertices) stretch.push(vertex);
    if (!isCut(station, index)) return;
    if (station.vertices.length === 0) stretch.push(positionOnEdge(station));
    paths.push([stretch[stretch.length - 1]]);
  });
  return paths.map((stretch) => ({ ...shape, path: stretch }));
}
