/** Degrees across a parcel: about 30 m. */
const SIDE = 0.0003;
/** The eight places round a parcel, in half sides from its south-west corner. */
const PLACES = [
  [0, 0],
  [1, 0],
  [2, 0],
  [2, 1],
  [2, 2],
  [1, 2],
  [0, 2],
  [0, 1],
];

/** The middles of sides are pushed off their line, the same way for both neighbours. */
function vertexAt(across, up) {
  const push = ((across + up) % 2) * 0.15 * Math.sin(across * 12.9 + up * 78.2);
  return [((across + push) * SIDE) / 2, ((up + push) * SIDE) / 2];
}

/** Rings of `[lng, lat]` that share their borders. The parcel `0,0` has its south-west corner at 0°, 0°. */
export function makeParcels({ columns, rows }) {
  return Array.from({ length: columns * rows }, (_, cell) => {
    const column = (cell % columns) - (columns >> 1);
    const row = Math.floor(cell / columns) - (rows >> 1);
    return { id: `${column},${row}`, ring: PLACES.map(([x, y]) => vertexAt(2 * column + x, 2 * row + y)) };
  });
}
