import { longitudeStep } from '../geometry/longitude.js';
import { planeArea, turnsOf } from './chains.js';
import type { Chain, Node } from './nodes.js';

/** A connected piece of surface. It lies on the left of each of its closed chains. */
export interface Face {
  /** One rim, or for a band round the globe its southern and its northern rim. */
  rims: Chain[];
  holes: Chain[];
}

export const loopsOf = (face: Face): Chain[] => [...face.rims, ...face.holes];

/** Whether an odd number of the loops enclose an edge that crosses none of them. One they run along is not inside. */
export function enclosesEdge(loops: readonly Chain[], from: Node, to: Node): boolean {
  const x = from.x + longitudeStep(from.x, to.x) / 2;
  const y = (from.y + to.y) / 2;
  let isInside = false;
  for (const loop of loops) {
    let startX = longitudeStep(x, loop[0].x);
    for (let index = 1; index < loop.length; index++) {
      const start = loop[index - 1];
      const end = loop[index];
      if (start === to && end === from) return false;
      const endX = longitudeStep(x, end.x);
      // The side also changes on the far side of the globe, but there by a leap.
      const passes = startX > 0 !== endX > 0 && Math.abs(endX - startX) < 180;
      if (passes && start.y + ((end.y - start.y) * startX) / (startX - endX) > y) isInside = !isInside;
      startX = endX;
    }
  }
  return isInside;
}

/** Loops round the globe alternate from the south: one eastwards that opens a band, one westwards that closes it. */
function pairIntoBands(loops: Chain[]): Face[] {
  const fromSouth = (turns: number): Chain[] =>
    loops
      .filter((loop) => turnsOf(loop) === turns)
      .sort((a, b) => turns * (planeArea(b, 0) - planeArea(a, 0)));
  const northernRims = fromSouth(-1);
  return fromSouth(1).map((rim, index) => ({ rims: [rim, northernRims[index]], holes: [] }));
}

function heightRange(loops: Chain[]): { south: number; north: number } {
  let south = Infinity;
  let north = -Infinity;
  for (const loop of loops) {
    for (const { y } of loop) {
      south = Math.min(south, y);
      north = Math.max(north, y);
    }
  }
  return { south, north };
}

/** `faces` must have the inner before the outer, so that a hole goes to the first that encloses it. */
function placeHoles(faces: Face[], holes: Chain[]): void {
  const ranges = faces.map((face) => ({ face, ...heightRange(face.rims) }));
  for (const hole of holes) {
    const { south, north } = heightRange([hole]);
    const candidates = ranges.filter((range) => range.south <= south && range.north >= north);
    const owner = candidates.find(
      ({ face }, index) => index === candidates.length - 1 || enclosesEdge(face.rims, hole[0], hole[1]),
    );
    owner?.face.holes.push(hole);
  }
}

/** Groups loops that do not cross, and that have surface on their left, into faces. */
export function assembleFaces(loops: Chain[]): Face[] {
  const roundTheGlobe: Chain[] = [];
  const rims: { loop: Chain; area: number }[] = [];
  const holes: Chain[] = [];
  for (const loop of loops) {
    const area = planeArea(loop);
    if (turnsOf(loop) !== 0) roundTheGlobe.push(loop);
    else if (area > 0) rims.push({ loop, area });
    else holes.push(loop);
  }
  rims.sort((a, b) => a.area - b.area);
  const faces = [
    ...rims.map(({ loop }): Face => ({ rims: [loop], holes: [] })),
    ...pairIntoBands(roundTheGlobe),
  ];
  if (holes.length > 0) placeHoles(faces, holes);
  return faces;
}
