/** The labels that Google's control had, under the editor's names, so that its translations serve here too. */
export const DRAWING_STRINGS = {
  toolbar: 'Drawing tools',
  select: 'Stop drawing',
  point: 'Add a marker',
  polyline: 'Draw a line',
  rectangle: 'Draw a rectangle',
  circle: 'Draw a circle',
  polygon: 'Draw a shape',
  keysHint: 'Arrow keys move the map, Space adds a point, Enter finishes.',
  placed: 'Points: {count}',
};

export type DrawingStrings = typeof DRAWING_STRINGS;
