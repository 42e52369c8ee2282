/** The contenders, by the name that BENCH_EDITORS takes. `page` is a script in page/. */
export const EDITORS = {
  editShape: { label: '`editShape`', page: 'ours', isOurs: true },
  ShapeEditor: { label: '`ShapeEditor`', page: 'ours', isOurs: true },
  modify: { label: 'OpenLayers `Modify`', page: 'modify' },
  // Of overlapping markers, a press takes the southernmost. Geoman keeps only those nearest the pointer, and
  // would drop that one before its drag began if the first move led away from it.
  geoman: { label: 'Leaflet-Geoman', page: 'geoman', firstMove: { x: 0, y: 3 } },
  'terra-draw': { label: 'Terra Draw', page: 'terra-draw' },
};
