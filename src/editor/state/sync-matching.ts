// Finds out which of the editor's shapes each shape of a synced list stands for.
import { lazy } from '../../base/lazy.js';
import { sameGeometry } from '../../shapes/kinds/kinds.js';
import { countMatching, outlineKey } from '../../shapes/plain/same-outline.js';
import type { Shape, ShapeId } from '../../shapes/types.js';
import type { EditorState } from './editor-state.js';
import type { ShapeRecord } from './plan.js';

/** A record with the shape that it has, or with the shape that a pending change would give it. */
interface Version {
  record: ShapeRecord;
  held: Shape;
}

export interface Match {
  /** Where the shape stands in the list. */
  index: number;
  /** Absent for a new shape. */
  version?: Version;
  /** The list has the geometry of that version, or its plain form. */
  keepsGeometry: boolean;
  /** The list has exactly that geometry, and not only its plain form. */
  isExact?: boolean;
}

function groupBy<Key, Value>(values: Value[], keyOf: (value: Value) => Key): Map<Key, Value[]> {
  const groups = new Map<Key, Value[]>();
  for (const value of values) {
    const key = keyOf(value);
    if (!groups.get(key)?.push(value)) groups.set(key, [value]);
  }
  return groups;
}

function versionsOf({ store, pending }: EditorState): Version[] {
  return [
    ...[...store.records, ...(pending?.plan.add ?? [])].map((record) => ({ record, held: record.shape })),
    ...(pending?.plan.update ?? []).map(({ item, draft }) => ({ record: item, held: draft.shape() })),
  ];
}

/**
 * Matches by id. A shape with no id, or with a new one, is matched by its geometry to a record that the list does
 * not name. The pieces of a line that was cut at the antimeridian have one match between them. Only a shape for
 * which `canBePlain` holds is compared with the plain form of a record.
 */
export function matchShapes(
  state: EditorState,
  list: readonly Shape[],
  canBePlain: (index: number) => boolean,
): Match[] {
  const versions = versionsOf(state);
  const byId = groupBy<ShapeId | undefined, Version>(versions, ({ record }) => record.id);
  const unnamedByOutline = lazy(() => {
    const namedIds = new Set(list.map(({ id }) => id));
    const unnamed = versions.filter(({ record }) => !namedIds.has(record.id));
    return groupBy(unnamed, ({ held }) => outlineKey(held));
  });
  const taken = new Set<ShapeRecord | undefined>();

  function matchAt(index: number): Match & { count: number } {
    const named = byId.get(list[index].id);
    // A second shape with the same id is treated as one with no id.
    const isNamed = named && !taken.has(named[0].record);
    const candidates = isNamed
      ? named
      : unnamedByOutline().size && unnamedByOutline().get(outlineKey(list[index]));
    for (const version of candidates || []) {
      if (taken.has(version.record)) continue;
      if (sameGeometry(list[index], version.held))
        return { index, version, keepsGeometry: true, isExact: true, count: 1 };
      const count = canBePlain(index) ? countMatching(list, index, version.held) : 0;
      if (count) return { index, version, keepsGeometry: true, count };
    }
    return { index, version: isNamed ? named[0] : undefined, keepsGeometry: false, count: 1 };
  }

  const matches: Match[] = [];
  for (let index = 0; index < list.length;) {
    const match = matchAt(index);
    matches.push(match);
    taken.add(match.version?.record);
    index += match.count;
  }
  return matches;
}
