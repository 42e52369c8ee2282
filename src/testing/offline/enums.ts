function namesAsValues(...names: string[]): Record<string, string> {
  return Object.fromEntries(names.map((name) => [name, name]));
}

function lowerCaseValues(...names: string[]): Record<string, string> {
  return Object.fromEntries(names.map((name) => [name, name.toLowerCase()]));
}

export const ControlPosition = {
  TOP_LEFT: 1,
  TOP_CENTER: 2,
  TOP_RIGHT: 3,
  LEFT_CENTER: 4,
  LEFT_TOP: 5,
  LEFT_BOTTOM: 6,
  RIGHT_TOP: 7,
  RIGHT_CENTER: 8,
  RIGHT_BOTTOM: 9,
  BOTTOM_LEFT: 10,
  BOTTOM_CENTER: 11,
  BOTTOM_RIGHT: 12,
  BLOCK_START_INLINE_START: 14,
  BLOCK_START_INLINE_CENTER: 15,
  BLOCK_START_INLINE_END: 16,
  INLINE_START_BLOCK_CENTER: 17,
  INLINE_START_BLOCK_START: 18,
  INLINE_START_BLOCK_END: 19,
  INLINE_END_BLOCK_START: 20,
  INLINE_END_BLOCK_CENTER: 21,
  INLINE_END_BLOCK_END: 22,
  BLOCK_END_INLINE_START: 23,
  BLOCK_END_INLINE_CENTER: 24,
  BLOCK_END_INLINE_END: 25,
};

export const SymbolPath = {
  CIRCLE: 0,
  FORWARD_CLOSED_ARROW: 1,
  FORWARD_OPEN_ARROW: 2,
  BACKWARD_CLOSED_ARROW: 3,
  BACKWARD_OPEN_ARROW: 4,
};

export const StrokePosition = { CENTER: 0, INSIDE: 1, OUTSIDE: 2 };
export const Animation = { BOUNCE: 1, DROP: 2 };
export const MapTypeControlStyle = { DEFAULT: 0, HORIZONTAL_BAR: 1, DROPDOWN_MENU: 2 };
export const MapTypeId = lowerCaseValues('HYBRID', 'ROADMAP', 'SATELLITE', 'TERRAIN');
export const OverlayType = lowerCaseValues('MARKER', 'POLYGON', 'POLYLINE', 'RECTANGLE', 'CIRCLE');
export const RenderingType = namesAsValues('RASTER', 'UNINITIALIZED', 'VECTOR');
export const ColorScheme = namesAsValues('DARK', 'FOLLOW_SYSTEM', 'LIGHT');
export const CollisionBehavior = namesAsValues(
  'OPTIONAL_AND_HIDES_LOWER_PRIORITY',
  'REQUIRED',
  'REQUIRED_AND_HIDES_OPTIONAL',
);
