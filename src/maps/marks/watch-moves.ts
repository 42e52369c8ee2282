import type { Listener } from '../emitter.js';

export interface MoveWatch extends Listener {
  /** Watches the ancestors that the node has now. */
  renew: () => void;
}

const parentOf = (node: Node): Node | undefined => node.parentNode ?? (node as Partial<ShadowRoot>).host;

/** Calls back when a node, or one round it, is taken from its parent. */
export function watchMoves(node: Node, onMove: () => void): MoveWatch {
  const lineage = new Set<Node>();
  const observer = new MutationObserver((records) => {
    if (records.some(({ removedNodes }) => [...removedNodes].some((removed) => lineage.has(removed))))
      onMove();
  });
  function renew(): void {
    observer.disconnect();
    lineage.clear();
    lineage.add(node);
    for (let parent = parentOf(node); parent; parent = parentOf(parent)) {
      lineage.add(parent);
      observer.observe(parent, { childList: true });
    }
  }
  renew();
  return { renew, remove: () => observer.disconnect() };
}
