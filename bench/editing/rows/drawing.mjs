// Drawing a polygon with snapping, among a few counties and among all of them, in the same place and view.
import assert from 'node:assert/strict';
import { allCounties } from '../borders.mjs';
import { atMostTimes, figureOf, formatCount, printSection, timesOf } from '../report.mjs';
import { along, pixelsApart, toPixel } from '../screen.mjs';
import { withTab } from '../tab.mjs';

const DES_MOINES = { center: [-93.6, 41.6], zoom: 9 };
const FEW = 30;
/** The drawn polygon's corners are vertices of the counties at these places in the order of nearness. */
const CORNER_COUNTIES = [0, 3, 6, 9, 12, 15];
const MOVES_PER_EDGE = 12;
/** Each click is this far off a county's vertex, so that only snapping can put it there. */
const CLICK_OFFSET = { x: 2, y: 2 };

const firstVertexOf = (county) => county[0][0][0];
const pixelOf = (vertex) => toPixel(DES_MOINES, vertex);

function countiesByNearness() {
  const middle = pixelOf(DES_MOINES.center);
  const distance = (county) =>
    county[0]?.[0].length ? pixelsApart(pixelOf(firstVertexOf(county)), middle) : Infinity;
  return allCounties().sort((a, b) => distance(a) - distance(b));
}

/** In order around their own middle, so that the polygon does not cross itself. */
function cornersAmong(counties) {
  const points = CORNER_COUNTIES.map((place) => pixelOf(firstVertexOf(counties[place])));
  const mean = (axis) => points.reduce((sum, point) => sum + point[axis], 0) / points.length;
  const angle = ({ x, y }) => Math.atan2(y - mean('y'), x - mean('x'));
  return points.toSorted((a, b) => angle(a) - angle(b)).map((point) => along(point, CLICK_OFFSET, 1));
}

async function click(tab) {
  await tab.press();
  await tab.release();
  await tab.linger();
}

async function drawPolygon(tab, corners) {
  await tab.moveTo(corners[0]);
  await click(tab);
  for (const [index, to] of corners.slice(1).entries()) {
    const from = corners[index];
    const edge = { x: to.x - from.x, y: to.y - from.y };
    const followEdge = async () => {
      for (let move = 1; move <= MOVES_PER_EDGE; move++)
        await tab.moveTo(along(from, edge, move / MOVES_PER_EDGE));
    };
    await tab.phase('move', followEdge, MOVES_PER_EDGE);
    await click(tab);
  }
  await tab.pressKey('Enter');
  await tab.settle();
}

async function drawAmong(tab, counties) {
  const corners = cornersAmong(counties);
  await tab.call('startDrawing');
  await tab.linger();
  const phases = await tab.record(() => drawPolygon(tab, corners));
  const drawn = await tab.read('readDrawnRing');
  const vertices = new Set(counties.flat(3).map(String));
  assert.equal(drawn?.length, corners.length, 'The polygon was not drawn.');
  const unsnapped = drawn.filter((vertex) => !vertices.has(String(vertex)));
  assert.deepEqual(unsnapped, [], 'Some corners did not snap.');
  return phases;
}

export async function measureDrawing(settings) {
  const all = countiesByNearness();
  const results = [];
  for (const counties of [all.slice(0, FEW), all]) {
    settings.tell(`drawing among ${formatCount(counties.length)} counties`);
    const scene = { camera: DES_MOINES, counties };
    results.push(await withTab(settings, 'ShapeEditor', scene, (tab) => drawAmong(tab, counties)));
  }
  printSection(
    'Drawing with snapping',
    ['Counties', formatCount(FEW), formatCount(all.length)],
    [['One move', ...results.map((phases) => timesOf(phases, 'move'))]],
  );
  const [amongFew, amongAll] = results.map((phases) => figureOf(phases, 'move', 'script'));
  const measure = `One move while drawing among ${formatCount(all.length)} counties`;
  return [atMostTimes(measure, 3, `among ${FEW}`, amongAll, amongFew)];
}
