import { samePlace, type Position } from '../../geometry/position.js';
import type { Item, VertexPlace } from '../../shapes/edits/edit.js';
import { planVertexDeletion, planVertexMove } from '../../shapes/edits/vertex-edits.js';
import { partsOf } from '../../shapes/paths.js';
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

export const placeName = ({ path, index, isOnEdge }: Omit<VertexPlace, 'position'>): string =>
  `${isOnEdge ? 'midpoint' : 'vertex'}-${path.part}-${path.ring}-${index}`;

/** The reverse of `placeName`. A name outlasts the shape, so it says which vertex is active after an edit. */
export function placeNamed(shape: Shape, name: string): Omit<VertexPlace, 'position'> | undefined {
  const [, word, ...numbers] = /^(vertex|midpoint)-(\d+)-(\d+)-(\d+)$/.exec(name) ?? [];
  const [part, ring, index] = numbers.map(Number);
  const path = word ? partsOf(shape)[part]?.[ring] : undefined;
  return path?.vertices[index] && { path, index, isOnEdge: word === 'midpoint' };
}

/** Moves the vertex at a place, or on an edge inserts one and moves that. */
export function vertexGesture(
  host: Host,
  item: Item,
  place: VertexPlace,
  layoutAt: (at: Position) => Layout,
): Gesture {
  const action = place.isOnEdge ? 'insert-vertex' : 'move-vertex';
  const move = planVertexMove(item, place, host.neighbours?.(action));
  if ('code' in move) return refusedGesture(action, item, move);
  return {
    action,
    items: move.items,
    leavesActive: placeName({ path: place.path, index: move.vertexIndex, isOnEdge: false }),
    propose(input) {
      const snap = input.snap?.({ position: input.position, arms: move.arms, points: move.snapPoints });
      const vertex = snap?.position ?? input.position;
      const isNoChange = !place.isOnEdge && samePlace(vertex, place.position);
      return { edits: move.editsAt(vertex), layout: layoutAt(vertex), snap, isNoChange };
    },
  };
}

export function deletionGesture(host: Host, item: Item, place: VertexPlace): Gesture {
  const action = 'delete-vertex';
  const edits = planVertexDeletion(item, place, host.neighbours?.(action));
  if (!Array.isArray(edits)) return refusedGesture(action, item, edits);
  const items = edits.map((edit) => edit.item);
  return { action, items, leavesActive: '', propose: () => ({ edits, layout: NO_HANDLES }) };
}
