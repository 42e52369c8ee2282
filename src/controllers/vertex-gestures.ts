import { samePlace, type Position } from '../geometry/position.js';
import { unitAt } from '../maps/view.js';
import { planVertexDeletion, planVertexMove } from '../shapes/edits/vertex-edits.js';
import type { Refusal } from '../shapes/rules/rules.js';
import { SNAP_REACH } from '../shapes/search/snap-result.js';
import type { Gesture, Host, Item, Layout, Proposal } from './gesture.js';
import { spotName, type Spot } from './vertex-spots.js';

const refused = (refusal: Refusal): Proposal => ({ edits: [], layout: { handles: [] }, refusal });

/** Moves the vertex at a spot, or on an edge inserts one and moves that. */
export function vertexGesture(
  host: Host,
  item: Item,
  spot: Spot,
  layoutAt: (at: Position) => Layout,
): Gesture {
  const { path, isOnEdge } = spot;
  const action = isOnEdge ? 'insert-vertex' : 'move-vertex';
  const move = planVertexMove(item, spot, host.neighbours?.());
  if ('code' in move) return { action, propose: () => refused(move) };
  const exclude = new Set(move.items.flatMap((moved) => [moved, moved.overlay]));
  const { arms } = move;
  return {
    action,
    leavesActive: spotName({ path, index: move.vertexIndex, isOnEdge: false }),
    propose({ position, view, snapper }) {
      const snap = snapper?.({ position, reach: SNAP_REACH * unitAt(view, position), exclude, arms });
      const vertex = snap?.position ?? position;
      const edits = move.editsAt(vertex);
      return {
        edits,
        layout: layoutAt(vertex),
        snap,
        isNoChange: !isOnEdge && samePlace(vertex, spot.position),
      };
    },
  };
}

export function deletionGesture(host: Host, item: Item, spot: Spot): Gesture {
  return {
    action: 'delete-vertex',
    propose() {
      const edits = planVertexDeletion(item, spot, host.neighbours?.());
      return Array.isArray(edits) ? { edits, layout: { handles: [] } } : refused(edits);
    },
  };
}
