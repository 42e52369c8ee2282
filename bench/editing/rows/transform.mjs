// Moving and rotating a whole ring.
import { coastOfAbout } from '../borders.mjs';
import { timeTransform } from '../gestures.mjs';
import { atMostTimes, figureOf, formatCount, printSection, timesOf } from '../report.mjs';
import { sceneAround } from '../scene.mjs';
import { BASE_SIZE, LARGEST_SIZE } from '../settings.mjs';
import { withTab } from '../tab.mjs';

const MOVES = 8;
const DRAGS = 3;

export const TRANSFORM_PHASES = {
  shiftStart: 'Start of moving',
  shiftFrame: 'One frame of moving',
  shiftEnd: 'End of moving',
  rotateStart: 'Start of rotating',
  rotateFrame: 'One frame of rotating',
  rotateEnd: 'End of rotating',
  undo: 'Undoing either',
};

async function transformRepeatedly(tab, scene) {
  await tab.call('enter');
  await tab.linger();
  return tab.record(async () => {
    for (let drag = 0; drag < DRAGS; drag++) {
      await timeTransform(tab, scene, 'shift');
      await timeTransform(tab, scene, 'rotate');
    }
  });
}

export async function measureTransform(settings) {
  const headings = ['Vertices'];
  const results = [];
  for (const size of [BASE_SIZE, LARGEST_SIZE]) {
    const scene = sceneAround(coastOfAbout(size), MOVES);
    headings.push(formatCount(scene.ring.length));
    settings.tell(`moving and rotating ${headings.at(-1)} vertices`);
    results.push(await withTab(settings, 'editShape', scene, (tab) => transformRepeatedly(tab, scene)));
  }
  const rows = Object.entries(TRANSFORM_PHASES).map(([name, title]) => [
    title,
    ...results.map((phases) => timesOf(phases, name)),
  ]);
  printSection('Moving and rotating', headings, rows);

  const [base, largest] = results;
  return ['shiftFrame', 'rotateFrame'].map((name) =>
    atMostTimes(
      TRANSFORM_PHASES[name],
      3,
      'at 1,000 vertices',
      figureOf(largest, name, 'script'),
      figureOf(base, name, 'script'),
    ),
  );
}
