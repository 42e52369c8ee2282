// Gives both sides of each changed border the same vertices. A vertex in the middle of a neighbour's edge lies on
// that edge only as the map draws it. In a GIS, or after a rotation, a gap or an overlap would appear.
import { forEachClosePair } from '../../geometry/contacts.js';
import type { Edge } from '../../geometry/edge-meeting.js';
import { treeOf } from '../../geometry/path-tree.js';
import { samePosition, type Position } from '../../geometry/position.js';
import { edgeAt, vertexAt } from '../../geometry/vertex-path.js';
import { draftOf } from '../../shapes/edits/draft.js';
import {
  cornersOn,
  inOrderFrom,
  isSameBorderPoint,
  positionKey,
  locationsAt,
  reachIn,
  vertexIndexAt,
  widened,
} from '../../shapes/edits/shared-borders.js';
import type { Path } from '../../shapes/paths.js';
import type { Action } from '../../shapes/rules/rules.js';
import type { PolygonShape } from '../../shapes/types.js';
import type { EditorState } from '../state/editor-state.js';
import { replacementEdit, type Plan, type ShapeRecord } from '../state/plan.js';
import { courseOf } from './common-course.js';
import { withJunctionsKept } from './kept-junctions.js';
import { PlannedShapes } from './planned-shapes.js';
import {
  changedEdges,
  edgesOf,
  ringsOf,
  unsharedEdges,
  withExtraVertices,
  type RingEdge,
} from './ring-edges.js';
import { weld } from './weld.js';
import { isTransform, isVertexEdit } from './zone-actions.js';

/** A new vertex bends its edge a little, so the edge may then touch further vertices. Two rounds are usually enough. */
const MAX_ROUNDS = 4;

/** Gives the vertices that an edge of a ring should gain, in order. */
type FindExtraVertices = (edge: Edge, ring: Path) => Position[];

type MayGain = (record: ShapeRecord) => boolean;

const distinct = (positions: Position[]): Position[] => [
  ...new Map(positions.map((position) => [positionKey(position), position])).values(),
];

/** The edges of one shape that come near the outline of another shape. */
function edgesNearOthers(shapes: PlannedShapes, record: ShapeRecord, edges: RingEdge[]): RingEdge[] {
  const near = new Map(edges.map(({ ring }) => [ring, new Set<number>()]));
  for (const [ring, indexes] of near) {
    const tolerance = reachIn(treeOf(ring));
    for (const { owner, path } of shapes.search(widened(treeOf(ring)))) {
      if (owner !== record) forEachClosePair(ring, path, { tolerance }, (index) => indexes.add(index));
    }
  }
  return edges.filter(({ ring, index }) => near.get(ring)!.has(index));
}

/**
 * The ends of the new edges that may need joining: edges near another shape that does not share them, and edges of no
 * length.
 */
function looseVertices(shapes: PlannedShapes, added: Map<ShapeRecord, RingEdge[]>): Position[] {
  const all = [...added.values()].flat();
  const single = new Set(added.size > 1 ? unsharedEdges(all) : all);
  const loose = [...added].flatMap(([record, edges]) =>
    edgesNearOthers(
      shapes,
      record,
      edges.filter((edge) => single.has(edge)),
    ),
  );
  const collapsed = all.filter(({ ends }) => isSameBorderPoint(...ends));
  return distinct([...loose, ...collapsed].flatMap(({ ends }) => ends));
}

/**
 * Adds extra vertices to each edge that passes through one of `vertices`, or that runs between two of them. Returns
 * the vertices of the edges that have changed.
 */
function addExtraVertices(
  shapes: PlannedShapes,
  vertices: Position[],
  findExtraVertices: FindExtraVertices,
  mayGain: MayGain,
): Position[] {
  const keys = new Set(vertices.map(positionKey));
  const gains = new Map<Path, Map<number, Position[]>>();
  const gainers = new Set<ShapeRecord>();
  const touched: Position[][] = [];
  for (const { item, location } of vertices.flatMap((vertex) => locationsAt(shapes, vertex))) {
    const { path: ring, index, isOnEdge } = location;
    const edge = edgeAt(ring, index);
    if (gains.get(ring)?.has(index) || !(isOnEdge || keys.has(positionKey(edge[1])))) continue;
    const extras = findExtraVertices(edge, ring).filter((extra) => vertexIndexAt(ring, extra) === undefined);
    if (!extras.length || !mayGain(item)) continue;
    gains.set(ring, (gains.get(ring) ?? new Map()).set(index, extras));
    gainers.add(item);
    touched.push([...edge], extras);
  }
  for (const record of gainers) {
    const polygon = shapes.shapeOf(record) as PolygonShape;
    shapes.set(
      record,
      withExtraVertices(polygon, (ring, edge) => gains.get(ring)?.get(edge)),
    );
  }
  return touched.flat();
}

/**
 * The edges that a tool has divided, each as all the vertices that now lie on it. A new vertex is on the course of
 * the edge that it divides, but the other side's course can be metres away from that.
 */
function dividedEdges(shapes: PlannedShapes, removed: RingEdge[]): Position[][] {
  return removed
    .map(({ ring, ends }) => [ends[0], ...cornersOn(shapes, { ...ring, vertices: [...ends] }, ends), ends[1]])
    .filter((vertices) => vertices.length > 2);
}

/** The vertices of a divided edge that lie between two of its vertices. */
function stretchOf(divided: Position[], edge: Edge): Position[] {
  const [from, to] = edge.map((end) => divided.findIndex((vertex) => samePosition(vertex, end)));
  return from < 0 || to < 0 ? [] : divided.slice(Math.min(from, to) + 1, Math.max(from, to));
}

/** If the two sides of an edge are of different kinds: the course of the side that the user did not edit. */
function commonCourse(shapes: PlannedShapes, edited: Set<ShapeRecord>, edge: Edge): Position[] {
  const sides = locationsAt(shapes, edge[0]).filter(
    ({ location: { path, index, isOnEdge } }) =>
      !isOnEdge && [-1, 1].some((step) => samePosition(vertexAt(path, index + step)!, edge[1])),
  );
  if (new Set(sides.map(({ location }) => location.path.geodesic)).size < 2) return [];
  const geodesic = sides.find(({ item }) => !edited.has(item))?.location.path.geodesic ?? true;
  return courseOf(edge, geodesic);
}

function withJoinedShapes(plan: Plan, { changed }: PlannedShapes, edited: Set<ShapeRecord>): Plan {
  const update = plan.update.map((edit) => {
    const shape = changed.get(edit.item)!;
    return shape === edit.draft.shape() ? edit : { ...edit, draft: draftOf(shape, edit.draft.previous) };
  });
  const followers = [...changed]
    .filter(([record]) => !edited.has(record))
    .map(([record, shape]) => ({ ...replacementEdit(record, shape), isFollower: true }));
  const add = plan.add.map((record) => ({ ...record, shape: changed.get(record)! }));
  return { add, update: [...update, ...followers], remove: plan.remove };
}

/** The plan with the vertices that its shapes and their neighbours need. A locked neighbour gains none. */
export function joinBorders(state: EditorState, given: Plan, action: Action): Plan {
  const plan = isTransform(action) ? withJunctionsKept(state.store, given) : given;
  const changes = [
    ...plan.update.map(({ item, draft }) => ({ record: item, ...changedEdges(draft) })),
    ...plan.add.map((record) => ({ record, ...changedEdges(draftOf(record.shape)) })),
  ];
  const shapes = new PlannedShapes(state.store, plan);
  const edited = new Set(shapes.changed.keys());
  const loose = looseVertices(shapes, new Map(changes.map(({ record, added }) => [record, added])));
  if (!loose.length) return plan;

  const mayGain: MayGain = (record) => edited.has(record) || state.mayChange(record, 'insert-vertex');
  const welded = weld(shapes, loose);
  const isTool = !isTransform(action) && !isVertexEdit(action);
  // When a zone is merged into another, its edges become edges of that other zone.
  const oldEdges = (): RingEdge[] => [
    ...changes.flatMap(({ removed }) => removed),
    ...plan.remove.flatMap(({ shape }) => ringsOf(shape).flatMap(edgesOf)),
  ];
  const divided = isTool ? dividedEdges(shapes, unsharedEdges(oldEdges())) : [];
  // A change can divide thousands of edges, so they are looked up by their vertices.
  const dividedAt = new Map<string, Position[][]>();
  for (const one of divided) {
    for (const key of one.map(positionKey)) dividedAt.set(key, [...(dividedAt.get(key) ?? []), one]);
  }
  const cornersAlong: FindExtraVertices = (edge, ring) =>
    inOrderFrom(edge[0], [
      ...cornersOn(shapes, ring, edge),
      ...(dividedAt.get(positionKey(edge[0])) ?? []).flatMap((one) => stretchOf(one, edge)),
    ]);
  let vertices = distinct([...welded, ...divided.flat()]);
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const touched = addExtraVertices(shapes, vertices, cornersAlong, mayGain);
    if (!touched.length) break;
    vertices = distinct([...vertices, ...touched]);
  }
  addExtraVertices(shapes, vertices, (edge) => commonCourse(shapes, edited, edge), mayGain);
  return withJoinedShapes(plan, shapes, edited);
}
