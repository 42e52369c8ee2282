// Entering edit mode and dragging vertices: small rings beside Geoman, and the largest beside `Modify`.
import { formatNumber } from '../../harness.mjs';
import { coastOfAbout } from '../borders.mjs';
import { EDITORS } from '../editors.mjs';
import { timeEntering, timeVertexDrag } from '../gestures.mjs';
import { atMostTimes, besideOwn, besidePeer, figureOf, formatCount, timesFaster } from '../report.mjs';
import { sceneAround } from '../scene.mjs';
import { LARGEST_SIZE } from '../settings.mjs';
import { withTab } from '../tab.mjs';

const MOVES = 8;
const WARM_ENTRIES = 5;
const SMALL_SIZES = [24, 100];
const ONE_FRAME = 'under one frame (16.7 ms), and near Geoman';
const SMALL_STEPS = { warmEnter: 'select', start: 'start a drag', move: 'one move', end: 'end the drag' };

async function timeEnteringAgain(tab) {
  for (let entry = 0; entry < WARM_ENTRIES; entry++) {
    await tab.call('leave');
    await tab.settle();
    await timeEntering(tab, 'warmEnter');
  }
}

function visit(settings, editorName, scene) {
  settings.tell(`${editorName}, ${formatCount(scene.ring.length)} vertices`);
  return withTab(settings, editorName, scene, (tab) =>
    tab.record(async () => {
      await timeEntering(tab, 'coldEnter');
      for (const index of scene.tracks.keys()) await timeVertexDrag(tab, scene, index, EDITORS[editorName]);
      await timeEnteringAgain(tab);
    }),
  );
}

/** Returns the phases of each `[editorName, scene]`. They take turns, so that a busy moment falls on all. */
async function visitAll(settings, contenders, visits) {
  const results = contenders.map(() => []);
  for (let round = 0; round < visits; round++) {
    for (const [index, contender] of contenders.entries())
      results[index].push(...(await visit(settings, ...contender)));
  }
  return results;
}

/** A page has only one first selection, so each visit gives one sample of it. */
export async function measureFirstSelection(settings) {
  const scene = sceneAround(coastOfAbout(SMALL_SIZES[0]), MOVES);
  const phases = [];
  const selectAndReselect = async (tab) => {
    await timeEntering(tab, 'coldEnter');
    await timeEnteringAgain(tab);
  };
  for (let round = 0; round < settings.visits; round++) {
    settings.tell('the first selection in a page');
    phases.push(
      ...(await withTab(settings, 'selection', scene, (tab) => tab.record(() => selectAndReselect(tab)))),
    );
  }
  const times = ['coldEnter', 'warmEnter'].map((phase) => figureOf(phases, phase));
  const work = `${scene.ring.length} vertices: the first selection in a page`;
  return [atMostTimes(work, 2, 'for a later one', ...times)];
}

export async function measureSmallRings(settings) {
  const lines = [];
  for (const size of SMALL_SIZES) {
    const scene = sceneAround(coastOfAbout(size), MOVES);
    const contenders = ['selection', 'geoman', 'geomanDefaults'].map((name) => [name, scene]);
    const results = await visitAll(settings, contenders, 1);
    for (const [phase, step] of Object.entries(SMALL_STEPS)) {
      const [ours, lightest, usual] = results.map((phases) => figureOf(phases, phase));
      const aside = ` (${formatNumber(usual)})`;
      lines.push(besidePeer(`${scene.ring.length} vertices: ${step}`, ONE_FRAME, ours, lightest, aside));
    }
  }
  return lines;
}

export async function measureLargeRing(settings) {
  const [large, small] = [LARGEST_SIZE, 100].map((size) => sceneAround(coastOfAbout(size), MOVES));
  const contenders = [
    ['editShape', large],
    ['modify', large],
    ['editShape', small],
  ];
  const [ours, theirs, oursSmall] = await visitAll(settings, contenders, settings.visits);
  const about = (step) => `${formatCount(large.ring.length)} vertices: ${step}`;
  const beside = (step, phase, times) =>
    besidePeer(about(step), timesFaster(times, '`Modify`'), figureOf(ours, phase), figureOf(theirs, phase));
  const firstEntries = [ours, oursSmall].map((phases) => figureOf(phases, 'coldEnter'));
  const ends = [ours, oursSmall].map((phases) => figureOf(phases, 'end', 'script'));
  return [
    beside('until handles can be dragged, first time', 'coldEnter', 4),
    besideOwn(about('the same first time'), 'near ours at 100 vertices', ...firstEntries),
    beside('the same, again', 'warmEnter', 5),
    beside('one move', 'move', 5),
    atMostTimes(about('end the drag, script alone'), 2, 'at 100 vertices', ...ends),
  ];
}
