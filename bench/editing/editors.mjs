/** The contenders. `page` is a script in page/. */
export const EDITORS = {
  editShape: { label: '`editShape`', page: 'ours', isOurs: true },
  ShapeEditor: { label: '`ShapeEditor`', page: 'ours', isOurs: true },
  /** A `ShapeEditor` that is already on the map, and only selects the shape. */
  selection: { page: 'ours', isOurs: true },
  modify: { page: 'modify' },
  // Of overlapping markers, a press takes the southernmost. Geoman keeps only those nearest the pointer, and
  // would drop that one before its drag began if the first move led away from it.
  geoman: { page: 'geoman', firstMove: { x: 0, y: 3 } },
  geomanDefaults: { page: 'geoman' },
  ourParcels: { page: 'our-parcels' },
  openLayersParcels: { page: 'openlayers-parcels' },
};
