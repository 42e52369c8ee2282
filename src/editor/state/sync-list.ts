// Turns a list that the application syncs into the shapes that the editor is to hold.
import { sameData } from '../../base/data.js';
import type { Overlay } from '../../maps/overlays/overlay.js';
import { dimensionOf, hasVertices, sameGeometry } from '../../shapes/kinds/kinds.js';
import type { Shape, ShapeBase, ShapeId } from '../../shapes/types.js';
import type { EditorState } from './editor-state.js';
import type { ShapeRecord } from './plan.js';
import { restoreShape, withGroupsOf } from './sync-details.js';
import { matchShapes, type Match } from './sync-matching.js';

export interface Incoming {
  shape: Shape;
  adopted?: Overlay;
  /** The GeoJSON reader created this object from a plain feature. */
  isReadAsPlain?: boolean;
}

export interface ResolvedList {
  /** The shapes as the application gave them, one for each of `shapes`. */
  sources: Incoming[];
  /** What the editor is to hold. */
  shapes: Shape[];
  /** The records that the list gives another id. */
  newIds: Map<ShapeRecord, ShapeId>;
  /** False if no shape in the list has the same geometry as before. */
  isSameDocument: boolean;
  /** The list is known to come from plain GeoJSON. A list that does not show this may still come from there. */
  isPlain: boolean;
}

/** The details that the application's last list gave for each record, and whether that list was known to be plain. */
const lastGiven = new WeakMap<ShapeRecord, { details: ShapeBase; wasPlain: boolean }>();

const hasReadAsPlain = (sources: readonly Incoming[]): boolean => sources.some((one) => one.isReadAsPlain);

export function rememberGivenKeys(
  records: readonly ShapeRecord[],
  sources: readonly Incoming[],
  wasPlain = hasReadAsPlain(sources),
): void {
  sources.forEach(({ shape }, index) => {
    // Only the keys matter, and the vertices would take as much memory again.
    const details = { ...shape, parts: undefined, path: undefined };
    lastGiven.set(records[index], { details, wasPlain });
  });
}

const isPlainKind = (shape: Shape): boolean => hasVertices(shape) || dimensionOf(shape) === 0;

/** Whether the geometries differ in nothing, or only in the `geodesic` key that the given shape lacks. */
const isSameWhenStraight = (held: Shape, given: Shape): boolean =>
  sameGeometry({ ...held, geodesic: false } as Shape, given);

/** Whether a matching shape has an outline that only plain GeoJSON would give it, such as a circle's polygon. */
const hasPlainOutline = ({ version, keepsGeometry, isExact }: Match, given: Shape): boolean =>
  keepsGeometry && !isExact && !isSameWhenStraight(version!.held, given);

/**
 * Matches a list to the editor's shapes, and gives back to each shape what plain GeoJSON has taken from it.
 *
 * A missing key, such as `locked`, may have been lost in the store or removed on purpose. A shape is taken as it is
 * given, unless the list is known to be plain or the application says that it `mayBePlain`. Even then a key counts
 * as removed if the store has shown that it can hold it: the last list gave it for this shape, or this list gives it
 * for another.
 */
export function resolveList(state: EditorState, incoming: Incoming[], mayBePlain = false): ResolvedList {
  const list = incoming.map(({ shape }) => shape);
  // A list with a circle is not plain as a whole, but the application may have added that circle to a plain one.
  const hasOnlyPlainKinds = list.every(isPlainKind);
  const canBePlain = ({ isReadAsPlain }: Incoming): boolean => isReadAsPlain || hasOnlyPlainKinds;
  const matches = matchShapes(state, list, (index) => canBePlain(incoming[index]));
  const sources = matches.map(({ index }) => incoming[index]);
  const given = sources.map(({ shape }) => shape);
  const isSameDocument = matches.some(({ keepsGeometry }) => keepsGeometry);
  const isPlain =
    hasReadAsPlain(sources) || matches.some((match) => hasPlainOutline(match, list[match.index]));
  const keysInList: ShapeBase = {};
  for (const { shape } of sources.filter(canBePlain)) {
    const { group, style, origin, ...keys } = shape;
    Object.assign(keysInList, keys);
  }

  function storableKeysOf(record: ShapeRecord): ShapeBase {
    const last = lastGiven.get(record);
    // Shapes that were loaded from elsewhere do not show what a store of plain GeoJSON can hold.
    return isPlain && !last?.wasPlain ? keysInList : { ...keysInList, ...last?.details };
  }

  const newIds = new Map<ShapeRecord, ShapeId>();
  const usedIds = new Set<ShapeId | undefined>();
  const firstOfGroups = new Map<string | undefined, Shape | undefined>();
  const shapes = matches.map(({ version, keepsGeometry }, index) => {
    const shape = given[index];
    const ownId = usedIds.has(shape.id) ? undefined : shape.id;
    usedIds.add(shape.id);
    if (shape.group && !firstOfGroups.has(shape.group)) firstOfGroups.set(shape.group, version?.held);
    if (!version) return shape;

    const { record, held } = version;
    const id = ownId ?? record.id;
    if (id !== record.id) newIds.set(record, id);
    if (sameData(held, shape)) return held;
    const mayHaveLostKeys = keepsGeometry ? isPlain || mayBePlain : isPlain && isSameDocument;
    if (!mayHaveLostKeys || !canBePlain(sources[index])) return { ...shape, id };
    const storableKeys = storableKeysOf(record);
    const isStraightened = 'geodesic' in storableKeys && isSameWhenStraight(held, shape);
    return restoreShape({
      held,
      incoming: { ...shape, id },
      storableKeys,
      keepsGeometry: keepsGeometry && !isStraightened && !('geodesic' in shape),
      firstOfGroup: ownId === undefined ? firstOfGroups.get(shape.group) : undefined,
    });
  });
  return { sources, shapes: withGroupsOf(given, shapes), newIds, isSameDocument, isPlain };
}
