/** The contenders, by the name that BENCH_EDITORS takes. `page` is a script in page/. */
export const EDITORS = {
  editShape: { label: '`editShape`', page: 'ours', isOurs: true },
  ShapeEditor: { label: '`ShapeEditor`', page: 'ours', isOurs: true },
  modify: { label: 'OpenLayers `Modify`', page: 'modify' },
  geoman: { label: 'Leaflet-Geoman', page: 'geoman' },
  'terra-draw': { label: 'Terra Draw', page: 'terra-draw' },
};
