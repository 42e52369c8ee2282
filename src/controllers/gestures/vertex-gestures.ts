import { samePosition, type Position } from '../../geometry/position.js';
import type { Item, VertexLocation } from '../../shapes/edits/edit.js';
import { planVertexMove, planVerticesDeletion, planVerticesMove } from '../../shapes/edits/vertex-edits.js';
import type { Mapping } from '../../shapes/kinds/outline-definition.js';
import { partsOf } from '../../shapes/paths.js';
import { planeMove, planeOffset } from '../../shapes/plane.js';
import type { Refusal } from '../../shapes/rules/rules.js';
import type { Shape } from '../../shapes/types.js';
import type { GestureAction, Host } from '../host.js';
import type { Gesture, Layout } from './gesture.js';

const NO_HANDLES: Layout = { handles: [] };

const refusedGesture = (action: GestureAction, item: Item, refusal: Refusal): Gesture => ({
  action,
  items: [item],
  propose: () => ({ edits: [], layout: NO_HANDLES, refusal }),
});

export const locationName = ({ path, index, isOnEdge }: Omit<VertexLocation, 'position'>): string =>
  `${isOnEdge ? 'midpoint' : 'vertex'}-${path.part}-${path.ring}-${index}`;

/** The reverse of `locationName`. Names do not refer to one shape object, so they can be kept across an edit. */
export function locationNamed(shape: Shape, name: string): Omit<VertexLocation, 'position'> | undefined {
  const [, word, ...numbers] = /^(vertex|midpoint)-(\d+)-(\d+)-(\d+)$/.exec(name) ?? [];
  const [part, ring, index] = numbers.map(Number);
  const path = word ? partsOf(shape)[part]?.[ring] : undefined;
  return path?.vertices[index] && { path, index, isOnEdge: word === 'midpoint' };
}

/** Moves a vertex. If `location` is on an edge, inserts a vertex there and moves it. */
export function vertexGesture(
  host: Host,
  item: Item,
  location: VertexLocation,
  layoutAt: (at: Position) => Layout,
): Gesture {
  const action = location.isOnEdge ? 'insert-vertex' : 'move-vertex';
  const move = planVertexMove(item, location, host.neighbours?.(action));
  if ('code' in move) return refusedGesture(action, item, move);
  return {
    action,
    items: move.items,
    activeAfter: locationName({ path: location.path, index: move.vertexIndex, isOnEdge: false }),
    propose(input) {
      const snap = input.snap?.({ position: input.position, arms: move.arms, points: move.snapPoints });
      const vertex = snap?.position ?? input.position;
      const isNoChange = !location.isOnEdge && samePosition(vertex, location.position);
      return { edits: move.editsAt(vertex), layout: layoutAt(vertex), snap, isNoChange };
    },
  };
}

/** Moves several vertices as one on the map, so that `held` follows the pointer. */
export function verticesGesture(
  host: Host,
  item: Item,
  held: VertexLocation,
  others: VertexLocation[],
  layoutFor: (mapping: Mapping) => Layout,
): Gesture {
  const action = 'move-vertex';
  const locations = [held, ...others];
  const move = planVerticesMove(item, locations, host.neighbours?.(action));
  if ('code' in move) return refusedGesture(action, item, move);
  const names = locations.map(({ path }, i) =>
    locationName({ path, index: move.vertexIndexes[i], isOnEdge: false }),
  );
  return {
    action,
    items: move.items,
    activeAfter: names[0],
    selectedAfter: names,
    propose(input) {
      const snap = input.snap?.({ position: input.position });
      const target = snap?.position ?? input.position;
      const offset = planeOffset(held.position, target);
      const mapping: Mapping = (position) =>
        samePosition(position, held.position) ? target : planeMove(position, offset);
      const isNoChange = samePosition(target, held.position);
      return { edits: move.editsFor(mapping), layout: layoutFor(mapping), snap, isNoChange };
    },
  };
}

export function deletionGesture(host: Host, item: Item, locations: VertexLocation[]): Gesture {
  const action = 'delete-vertex';
  const edits = planVerticesDeletion(item, locations, host.neighbours?.(action));
  if (!Array.isArray(edits)) return refusedGesture(action, item, edits);
  const items = edits.map((edit) => edit.item);
  return { action, items, activeAfter: '', propose: () => ({ edits, layout: NO_HANDLES }) };
}
