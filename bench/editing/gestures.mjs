// Timed mouse gestures. Each checks that it did what it was meant to.
import assert from 'node:assert/strict';
import { trackFrom } from './scene.mjs';
import { along, pixelsApart, toPixel } from './screen.mjs';

/** Pixels from the pointer to a dropped vertex: handles keep the offset at which they were grabbed. */
const DROP_TOLERANCE = 12;
const SNAP_TOLERANCE = 1e-4;
const EAST = { x: 1, y: 0 };

/** Coming to the handle counts as part of the start, since an editor may prepare for a drag on hover. */
async function timeDrag(tab, { from, first, moves }, names) {
  await tab.phase(names.start, async () => {
    await tab.moveTo(from);
    await tab.linger();
    await tab.press();
    await tab.moveTo(first);
  });
  const moveAll = async () => {
    for (const point of moves) await tab.moveTo(point);
  };
  await tab.phase(names.move, moveAll, moves.length);
  await tab.phase(names.end, async () => {
    await tab.release();
    await tab.linger();
  });
}

async function checkAccepted(tab, { moves }) {
  const { input, change, rejected } = await tab.read('takeEvents');
  assert.equal(rejected, 0, 'The guard refused a move.');
  assert.ok(input > moves.length, `Only ${input} of ${moves.length + 1} moves changed the shape.`);
  assert.equal(change, 1, 'The drag was not committed.');
}

export async function timeEntering(tab, name) {
  await tab.collectGarbage();
  await tab.phase(name, async () => {
    await tab.call('enter');
    await tab.linger();
  });
}

/** The first drag has phases of its own, since it pays for whatever an editor builds on demand. */
export async function timeVertexDrag(tab, { camera, tracks, neighbours }, trackIndex, { isOurs, firstMove }) {
  const track = { ...tracks[trackIndex] };
  if (firstMove) track.first = along(track.from, firstMove, 1);
  const [start, end] = trackIndex === 0 ? ['firstStart', 'firstEnd'] : ['start', 'end'];
  await timeDrag(tab, track, { start, move: 'move', end });

  const { added, movedCount, movedTo } = await tab.takeChanges();
  assert.deepEqual({ added, movedCount }, { added: 0, movedCount: 1 }, 'One vertex should have moved.');
  const dropped = toPixel(camera, movedTo);
  assert.ok(
    pixelsApart(dropped, track.moves.at(-1)) < DROP_TOLERANCE,
    'The vertex did not follow the mouse.',
  );
  if (!isOurs) return;
  await checkAccepted(tab, track);
  const isSnappedTo = (vertex) => pixelsApart(toPixel(camera, vertex), dropped) < SNAP_TOLERANCE;
  assert.ok(neighbours[trackIndex].some(isSnappedTo), 'The vertex did not snap.');
}

function rotationHandle(tab) {
  return tab.evaluate(() => {
    const { x, y, width, height } = document.querySelector('[data-anchor=rotate]').getBoundingClientRect();
    return { x: x + width / 2, y: y + height / 2 };
  });
}

/** Drags the whole shape (`'shift'`) or its rotation handle (`'rotate'`), and then undoes that. */
export async function timeTransform(tab, { ring, inside, tracks }, kind) {
  const from = kind === 'rotate' ? await rotationHandle(tab) : inside;
  const track = trackFrom(from, EAST, tracks[0].moves.length);
  await timeDrag(tab, track, { start: `${kind}Start`, move: `${kind}Frame`, end: `${kind}End` });
  await checkAccepted(tab, track);
  assert.equal((await tab.takeChanges()).movedCount, ring.length, 'Every vertex should have moved.');

  await tab.phase('undo', async () => {
    await tab.call('undo');
    await tab.linger();
  });
  await tab.read('takeEvents');
  assert.equal((await tab.takeChanges()).movedCount, ring.length, 'Every vertex should have moved back.');
}

/** An untimed drag of one move. */
export async function dragQuickly(tab, from, to) {
  await tab.moveTo(from);
  await tab.press();
  await tab.sendMove(to);
  await tab.release();
}
