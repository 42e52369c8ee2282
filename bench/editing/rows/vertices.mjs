// Entering edit mode and dragging vertices, for every editor at every size.
import { coastOfAbout } from '../borders.mjs';
import { EDITORS } from '../editors.mjs';
import { timeEntering, timeVertexDrag } from '../gestures.mjs';
import { atMostTimes, fasterThanModify, figureOf, formatCount, printSection, timesOf } from '../report.mjs';
import { sceneAround } from '../scene.mjs';
import { BASE_SIZE, LARGEST_SIZE } from '../settings.mjs';
import { TooSlowError, withTab } from '../tab.mjs';

const MOVES = 8;
const WARM_ENTRIES = 2;

const TABLES = [
  { title: 'Until handles can be dragged, first time', phase: 'coldEnter', fasterBy: 5 },
  { title: 'Until handles can be dragged, again', phase: 'warmEnter', fasterBy: 5 },
  { title: 'One move of a vertex', phase: 'move', fasterBy: 5 },
  { title: 'Start of the first drag', phase: 'firstStart', fasterBy: 1 },
  { title: 'Start of a later drag', phase: 'start', fasterBy: 1 },
  { title: 'End of the first drag', phase: 'firstEnd', fasterBy: 1 },
  { title: 'End of a later drag', phase: 'end', fasterBy: 1 },
];
const ELAPSED = 'Until handles can be dragged, first time, by the wall clock';

function visit(settings, editorName, scene) {
  const editor = EDITORS[editorName];
  return withTab(settings, editorName, scene, (tab) => {
    const capped = (work) => (editor.isOurs ? work : tab.withinCap(work));
    return tab.record(async () => {
      await capped(timeEntering(tab, 'coldEnter'));
      for (const index of scene.tracks.keys()) await capped(timeVertexDrag(tab, scene, index, editor));
      for (let entry = 0; entry < WARM_ENTRIES; entry++) {
        await capped(tab.call('leave'));
        await tab.linger();
        await capped(timeEntering(tab, 'warmEnter'));
      }
    });
  });
}

/** Returns each editor's phases, or null for one that ran into the cap. */
async function measureSize(settings, size, scene) {
  const results = Object.fromEntries(settings.editors.map((name) => [name, []]));
  // What happens once a page needs several pages for a median. They go to the closest contest.
  const repeated = settings.editors.filter((name) => name === 'editShape' || name === 'modify');
  const extraVisits = size === LARGEST_SIZE ? settings.visits - 1 : 0;
  for (const name of [...settings.editors, ...Array(extraVisits).fill(repeated).flat()]) {
    settings.tell(`${name}, ${formatCount(scene.ring.length)} vertices`);
    try {
      if (results[name]) results[name].push(...(await visit(settings, name, scene)));
    } catch (error) {
      if (!(error instanceof TooSlowError)) throw error;
      results[name] = null;
    }
  }
  return results;
}

function judge(editorName, largest, base) {
  const ours = largest[editorName];
  const about = (title) => `${title}, ${EDITORS[editorName].label}`;
  const compare = (title, times, ...figure) =>
    fasterThanModify(about(title), times, figureOf(ours, ...figure), figureOf(largest.modify, ...figure));
  const verdicts = [];
  if (largest.modify) {
    verdicts.push(compare(ELAPSED, 5, 'coldEnter', 'elapsed'));
    verdicts.push(...TABLES.map(({ title, phase, fasterBy }) => compare(title, fasterBy, phase)));
  }
  if (base) {
    const growth = figureOf(ours, 'move') / figureOf(base[editorName], 'move');
    verdicts.push(atMostTimes(about('One move of a vertex'), 3, 'at 1,000 vertices', growth));
  }
  return verdicts;
}

export async function measureVertices(settings) {
  const headings = ['Vertices'];
  const bySize = new Map();
  for (const size of settings.sizes) {
    const scene = sceneAround(coastOfAbout(size), MOVES);
    headings.push(formatCount(scene.ring.length));
    bySize.set(size, await measureSize(settings, size, scene));
  }

  function print(title, cellOf) {
    const capped = `stopped at ${settings.capSeconds} s`;
    const rows = settings.editors.map((name) => [
      EDITORS[name].label,
      ...[...bySize.values()].map((results) => (results[name] ? cellOf(results[name]) : capped)),
    ]);
    printSection(title, headings, rows);
  }
  print(ELAPSED, (phases) => figureOf(phases, 'coldEnter', 'elapsed'));
  for (const { title, phase } of TABLES) print(title, (phases) => timesOf(phases, phase));

  if (!bySize.has(LARGEST_SIZE)) return [];
  return settings.editors
    .filter((name) => EDITORS[name].isOurs)
    .flatMap((name) => judge(name, bySize.get(LARGEST_SIZE), bySize.get(BASE_SIZE)));
}
