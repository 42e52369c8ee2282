// What becomes of a change that awaits its verdict, when the application changes the shapes meanwhile.
import { sameGeometry } from '../../shapes/kinds/kinds.js';
import type { Shape, ShapeId } from '../../shapes/types.js';
import { changesGeometry, recordsOf, type Plan } from './plan.js';

/** The shape that each id will have, or undefined where it goes. */
function resultsOf({ add, update, remove }: Plan): Map<ShapeId, Shape | undefined> {
  return new Map([
    ...remove.map(({ id }) => [id, undefined] as const),
    ...add.map(({ id, shape }) => [id, shape] as const),
    ...update.map(({ item, draft }) => [item.id, draft.shape()] as const),
  ]);
}

const isSameResult = (a: Shape | undefined, b: Shape | undefined): boolean =>
  a && b ? sameGeometry(a, b) : a === b;

/**
 * The part of a pending change that is still to be made, or undefined if the application has said otherwise. Where it
 * says the same, as a server's reply often does before the verdict, that part is simply done.
 */
export function remainderOf(pending: Plan, imposed: Plan): Plan | undefined {
  const results = resultsOf({ ...imposed, update: imposed.update.filter(changesGeometry) });
  for (const [id, wanted] of resultsOf(pending)) {
    if (results.has(id) && !isSameResult(results.get(id), wanted)) return undefined;
  }
  return {
    add: pending.add.filter(({ id }) => !results.has(id)),
    update: pending.update.filter(({ item }) => !results.has(item.id)),
    remove: pending.remove.filter(({ id }) => !results.has(id)),
  };
}

export function shareAnId(a: Plan, b: Plan): boolean {
  const ids = new Set(recordsOf(a).map(({ id }) => id));
  return recordsOf(b).some(({ id }) => ids.has(id));
}
