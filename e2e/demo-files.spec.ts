import { writeFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { readShapes } from '../src/entries/formats.js';
import { dragAnchor, waitForMap } from '../src/entries/testing.js';
import { expect, expectAccessible, test } from './demo-page.js';

const DESCRIPTION = '<img src="x" onerror="document.title = 1"> Open <b>daily</b>';
const KML = `<kml xmlns="http://www.opengis.net/kml/2.2"><Document>
  <Placemark>
    <name>Harbour</name>
    <description><![CDATA[${DESCRIPTION}]]></description>
    <Point><coordinates>10.73,59.9</coordinates></Point>
  </Placemark>
  <NetworkLink><Link><href>more.kml</href></Link></NetworkLink>
</Document></kml>`;
const WKT = 'LINESTRING (10 59, 11 60)';

function plots(count) {
  const features = Array.from({ length: count }, (_, index) => {
    const [west, south] = [10 + (index % 100) / 10, 45 + Math.floor(index / 100) / 10];
    const ring = [
      [west, south],
      [west + 0.08, south],
      [west, south + 0.08],
      [west, south],
    ];
    return {
      type: 'Feature',
      properties: { name: `Plot ${index}` },
      geometry: { type: 'Polygon', coordinates: [ring] },
    };
  });
  return JSON.stringify({ type: 'FeatureCollection', features });
}

async function dropFile(page, path) {
  const browser = await page.context().newCDPSession(page);
  const drag = { x: 400, y: 300, data: { items: [], files: [path], dragOperationsMask: 1 } };
  for (const type of ['dragEnter', 'dragOver'])
    await browser.send('Input.dispatchDragEvent', { type, ...drag });
  await expect(page.getByText('Drop to import')).toBeVisible();
  await browser.send('Input.dispatchDragEvent', { type: 'drop', ...drag });
}

async function downloadAs(demo, name) {
  await demo.button('Download').click();
  return demo.download(demo.page.getByRole('dialog').getByRole('button', { name }));
}

test('picked files are added as one undo step, with their warnings, and markup stays text', async ({
  demo,
  page,
}) => {
  const before = await demo.shapes();
  await demo.pickFiles({ 'harbour.kml': KML, 'ferry.wkt': WKT });
  await expect(demo.notice('Imported 2 shapes, with 1 warning')).toContainText('harbour.kml');
  expect(await page.evaluate(() => map.getBounds().contains({ lat: 59.9, lng: 10.73 }))).toBe(true);

  await demo.row('Harbour').click();
  await expect(page.locator('#description')).toHaveText(DESCRIPTION);
  await expectAccessible(page);
  await page.keyboard.press('ControlOrMeta+z');
  expect(await demo.shapes()).toEqual(before);
});

test('one bad file stops the whole import, and the error names it', async ({ demo, page }) => {
  const before = await demo.shapes();
  await demo.pickFiles({ 'ferry.wkt': WKT, 'broken.geojson': '{"type": "Point", "coordinates": [10,' });
  await expect(demo.notice('Nothing was imported')).toContainText('broken.geojson');
  expect(await demo.shapes()).toEqual(before);
  expect(await page.evaluate(() => editor.canUndo())).toBe(false);
});

test('a dropped file, pasted text and typed text are imported', async ({ demo, page }, testInfo) => {
  const path = testInfo.outputPath('harbour.kml');
  await writeFile(path, KML);
  await dropFile(page, path);
  await expect(page.getByRole('heading', { name: '8 shapes' })).toBeVisible();

  await demo.button('Import').click();
  await expectAccessible(page);
  await page.getByLabel('Or paste text').fill(WKT);
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.press('ControlOrMeta+c');
  await page.getByLabel('Swap latitude and longitude').click();
  await demo.button('Import text').click();
  await expect(page.getByRole('heading', { name: '9 shapes' })).toBeVisible();

  await page.keyboard.press('ControlOrMeta+v');
  await expect(page.getByRole('heading', { name: '10 shapes' })).toBeVisible();
  const starts = (await demo.shapes()).slice(-2).map(({ path }) => path[0]);
  expect(starts).toEqual([
    { lat: 10, lng: 59 },
    { lat: 59, lng: 10 },
  ]);
});

test('a projected, zipped Shapefile is dropped, edited and downloaded', async ({ demo, page }) => {
  await dropFile(
    page,
    fileURLToPath(new URL('../src/formats/shapefile/fixtures/projected.zip', import.meta.url)),
  );
  await expect(demo.notice('Imported 1 shape')).toContainText('converted from "ETRS_1989_UTM_Zone_32N"');
  await demo.row('Tøyen').click();
  await waitForMap(page);
  const [[[corner, ...others], hole], island] = (await demo.shape('Tøyen')).parts;
  expect(corner).toEqual({ lat: expect.closeTo(59.9, 7), lng: expect.closeTo(10.7, 7) });
  const target = { lat: 59.905, lng: 10.71 };
  await dragAnchor(page, 'vertex-0-0-0', target);

  const { shapes } = await readShapes(await downloadAs(demo, 'GeoJSON'));
  const moved = { lat: expect.closeTo(target.lat, 3), lng: expect.closeTo(target.lng, 3) };
  expect(shapes.at(-1)).toMatchObject({
    parts: [[[moved, ...others], hole], island],
    properties: { name: 'Tøyen', fee: 4.5 },
  });
});

test('the rest of an imported file outlives a reload, and goes when its shapes do', async ({
  demo,
  page,
}) => {
  await demo.pickFiles({ 'harbour.kml': KML });
  await demo.notice('Imported 1 shape').waitFor();
  await expect(page.locator('#save-state')).toHaveText('Saved');
  await demo.reload();
  expect(await downloadAs(demo, 'KML')).toContain('<href>more.kml</href>');

  await demo.row('Harbour').click();
  await page.keyboard.press('Delete');
  await expect(page.getByRole('heading', { name: '7 shapes' })).toBeVisible();
  expect(await downloadAs(demo, 'KML')).not.toContain('more.kml');
});

test('each format downloads the shapes that it says it holds', async ({ demo, page }) => {
  const counts = {
    GeoJSON: 7,
    KML: 7,
    CSV: 7,
    WKT: 7,
    'Lat/lng arrays': 7,
    GPX: 2,
    'Encoded polyline': 1,
    'Area list': 1,
  };
  for (const [name, count] of Object.entries(counts)) {
    await demo.button('Download').click();
    const button = page.getByRole('dialog').getByRole('button', { name });
    await expect(button).toContainText(count === 7 ? '7 shapes' : `${count} of 7 shapes`);
    const { shapes } = await readShapes(await demo.download(button));
    expect(shapes, name).toHaveLength(count);
    if (name === 'GeoJSON') expect(shapes).toEqual(await demo.shapes());
  }
});

test('thousands of shapes are read in a worker, and cost the panels only what is in sight', async ({
  demo,
  page,
}) => {
  const worker = page.waitForEvent('worker');
  await Promise.all([page.getByRole('progressbar').waitFor(), demo.pickFiles({ 'plots.json': plots(3000) })]);
  expect((await worker).url()).toContain('read-worker');
  await demo.notice('Imported 3,000 shapes').waitFor();

  await demo.showTab('GeoJSON');
  await expect(page.getByText('This is only the beginning')).toBeVisible();
  expect((await page.getByLabel('GeoJSON text').textContent()).length).toBeLessThan(61_000);
  await demo.showTab('Shapes');
  await page.getByRole('listbox').press('End');
  await expect(demo.row('Plot 2999')).toBeInViewport();
  expect(await demo.rows.count()).toBeLessThan(30);
});
