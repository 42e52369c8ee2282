import { toPositions, type PathInput } from './path.js';
import { toPosition, type Position, type PositionInput } from './position.js';
import { rotationAbout, rotationBetween } from './rotation.js';

/** Moves points as one rigid body so that `from` lands on `to`, north at one becoming north at the other. */
export function movePath(path: PathInput, from: PositionInput, to: PositionInput): Position[] {
  return toPositions(path).map(rotationBetween(toPosition(from), toPosition(to)));
}

/** Turns points as one rigid body about a pivot. */
export function rotatePath(path: PathInput, pivot: PositionInput, degreesClockwise: number): Position[] {
  return toPositions(path).map(rotationAbout(toPosition(pivot), degreesClockwise));
}
