import { EDIT_STRINGS, OPTIONAL_EDIT_STRINGS } from '../controllers/strings.js';
import { MEASURE_STRINGS } from '../ui/measure-text.js';

/** A translation may leave these out, and they are then in English. New sentences go here. */
const OPTIONAL_STRINGS = {
  ...OPTIONAL_EDIT_STRINGS,
  notAllowed: 'You cannot do this here',
  pending: 'Waiting for the last change to be accepted',
  vetoed: 'The change was not accepted',
  superseded: 'The shape has been changed from elsewhere',

  areaBySide: 'Area from one side',
  ellipse: 'Ellipse',
  sector: 'Sector',
  buffer: 'Buffer',
  separate: 'Separate the parts',
  removeHole: 'Remove a hole',
  more: 'More',
  numbers: 'Type numbers',
  angles: 'Hold 45° angles',
  trace: 'Follow borders',
  length: 'Length',
  width: 'Width',
  height: 'Height',
  bearing: 'Bearing',
  angle: 'Angle',
  distance: 'Distance',
  keepOriginal: 'Keep the original',
  areaBySideHint: 'Draw one side, then click to set the width',
  sectorHint: 'Click the centre, then both ends of the arc',
  removeHoleHint: 'Click the hole to remove',
  traced: 'Vertices taken from the border: {count}',
  badLength: 'Type a length, such as 25 or 1.5 km',
  badAngle: 'Type degrees, such as 45',
  noHole: 'There is no hole here',
  nothingLeft: 'Nothing is left at this distance',
  endsApart: 'The ends of the lines do not meet',
};

/** Everything that the editor says, in English. `{name}` stands for a value. */
export const englishStrings = {
  // They are here for translators to see, but not in the type, where they would be required.
  ...(OPTIONAL_STRINGS as object),
  ...EDIT_STRINGS,
  editorLabel:
    'Shape editor. Press N and P to step through the shapes, ] and [ through the handles, and the arrow keys to move.',

  toolbar: 'Drawing tools',
  actions: 'Actions',
  select: 'Select',
  polygon: 'Polygon',
  polyline: 'Line',
  rectangle: 'Rectangle',
  area: 'Rotatable area',
  circle: 'Circle',
  point: 'Point',
  freehand: 'Freehand',
  hole: 'Draw a hole',
  continue: 'Continue the line',
  cut: 'Cut out a region',
  split: 'Split along a line',
  merge: 'Merge',
  simplify: 'Simplify',

  undo: 'Undo',
  redo: 'Redo',
  duplicate: 'Duplicate',
  copy: 'Copy',
  paste: 'Paste',
  delete: 'Delete',
  lock: 'Lock',
  selectAll: 'Select all',
  selectMore: 'Select several',
  next: 'Next shape',
  previous: 'Previous shape',
  crosshair: 'Draw at the crosshair',
  place: 'Add a point at the crosshair',
  back: 'Take back the last point',
  finish: 'Finish',
  cancel: 'Cancel',
  apply: 'Apply',
  type: 'Type',
  noType: 'No type',

  verticesHint: 'Add points, then click the last to finish',
  dragHint: 'Drag, or click twice',
  pointHint: 'Click to place the point',
  freehandHint: 'Drag to draw',
  continueHint: 'Add points from either end',
  cutHint: 'Draw the region to cut out',
  splitHint: 'Draw a line across the shape',
  keysHint: 'Arrow keys move the map, Space adds a point, Enter finishes.',
  simplifyAmount: 'Amount',
  vertexCount: '{before} → {after} vertices',

  placed: 'Points: {count}',
  selected: 'Selected: {name}',
  shapeCount: '{count} shapes',
  nothingSelected: 'Nothing selected',
  added: 'Added: {name}',
  removed: 'Removed: {name}',
  updated: 'Changed: {name}',
  copied: 'Copied: {name}',
  ...MEASURE_STRINGS,

  tooMany: 'No more shapes can be added',
  locked: 'The shape is locked',
  lockedNeighbour: 'A locked neighbour holds this vertex',
  junction: 'Borders meet at this vertex',
  unsuited: 'Select shapes that this tool can work on',
  covered: 'Other shapes already cover all of this',
  cutMisses: 'The region misses the selection',
  splitMisses: 'The line must go right across a shape',
  nothingToSimplify: 'There is no vertex to spare at this setting',
  loadFailed: 'The tool could not be loaded. Check the connection, and reload the page.',
  failed: 'That could not be done',
};

export type EditorStrings = typeof englishStrings & Partial<typeof OPTIONAL_STRINGS>;

export type AllEditorStrings = Required<EditorStrings>;

export const ALL_ENGLISH_STRINGS = englishStrings as AllEditorStrings;
