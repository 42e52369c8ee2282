// The field on a server-rendered page, with the files that the build writes for dist/element.js.
import { gzipSync } from 'node:zlib';
import { bundleClassicScript } from '../scripts/classic-script.mjs';
import { bundleElementScript } from '../scripts/element-script.mjs';
import { clickAt, clickButton, dragAnchor, drawAt } from '../src/entries/testing.js';
import { anchorNames } from '../src/testing/anchors.js';
import { buttonNames } from '../src/testing/buttons.js';
import { expect, OSLO, test as base } from './fixtures.js';

const TRIANGLE = 'MULTIPOLYGON(((10.75 59.913,10.754 59.913,10.752 59.915,10.75 59.913)))';
const INSIDE = { lat: 59.9137, lng: 10.752 };
const CAMERA = `center="${OSLO.lat},${OSLO.lng}" zoom="16"`;
const MAPS_SCRIPT = '<script async src="https://maps.googleapis.com/maps/api/js?libraries=maps"></script>';
const ELEMENT_SCRIPT = '<script type="module" src="element.js"></script>';

const triangleAt = (x, y) => [
  { x, y },
  { x: x + 110, y },
  { x, y: y + 110 },
];
const fieldIn = (attributes, mapAttributes = CAMERA) =>
  `<gmp-map ${mapAttributes} style="height: 500px">
    <gmaps-shape-editor id="zone" name="zone" format="wkt" ${attributes}></gmaps-shape-editor>
  </gmp-map>`;

let building;

/** A site with one form. It states no encoding, and nothing of it is cached. */
class Site {
  form = '';
  head = ELEMENT_SCRIPT;
  gzippedBytes = 0;

  constructor(page, files) {
    this.page = page;
    this.files = files;
  }

  serve(route) {
    const name = new URL(route.request().url()).pathname.split('/').at(-1);
    const script = this.files.get(name);
    if (script) this.gzippedBytes += gzipSync(script).length;
    const html = `<!doctype html>${MAPS_SCRIPT}${this.head}<form action="saved">${this.form}<button>Save</button></form>`;
    const body = script ?? (name === 'form' ? html : 'Another page');
    return route.fulfill({
      body,
      headers: { 'content-type': script ? 'text/javascript' : 'text/html', 'cache-control': 'no-store' },
    });
  }

  async open(form) {
    this.form = form;
    await this.page.goto('/site/form');
    await this.ready();
  }

  ready() {
    return this.page.evaluate(() => zone.ready);
  }

  submitted() {
    return this.page.evaluate(() => new FormData(document.forms[0]).get('zone'));
  }

  problem() {
    return this.page.evaluate(() => zone.validationMessage);
  }

  async edit() {
    await clickAt(this.page, INSIDE);
    await dragAnchor(this.page, 'vertex-0-0-2', { x: 30, y: -20 });
    return this.submitted();
  }

  async draw(places) {
    await clickButton(this.page, 'polygon');
    await drawAt(this.page, places);
  }

  async leaveAndGoBack(newForm) {
    await this.page.goto('/site/other');
    this.form = newForm;
    await this.page.goBack();
    await this.ready();
  }
}

const test = base.extend({
  site: async ({ page }, use) => {
    const site = new Site(page, await (building ??= bundleElementScript()));
    await page.route('**/site/*', (route) => site.serve(route));
    await use(site);
  },
});

test.describe('a server-rendered field', { tag: '@offline' }, () => {
  test('fetches at most 130 kB until a WKT value is edited, and keeps its type and SRID', async ({
    site,
  }) => {
    await site.open(fieldIn(`geometry="MultiPolygon" value="SRID=4326;${TRIANGLE}"`));
    expect(await site.edit()).toMatch(/^SRID=4326;MULTIPOLYGON \(\(\(10.75 59.913, 10.754 59.913, 10.7526/);
    expect(site.gzippedBytes).toBeLessThanOrEqual(130_000);
  });

  test('works from the classic script, on a page that is not UTF-8', async ({ site, page }) => {
    site.files.set(
      'global-all.js',
      await bundleClassicScript('global-all', { globalName: 'GmapsShapeEditor' }),
    );
    site.head = '<meta charset="windows-1252"><script src="global-all.js"></script>';
    await site.open(fieldIn(`value="${TRIANGLE}"`));
    expect(await page.evaluate(() => GmapsShapeEditor.englishStrings.squareMetres)).toContain('m²');
  });

  test('merges the parts that overlap, and reports only valid values', async ({ site, page }) => {
    await site.open(fieldIn('geometry="MultiPolygon"'));
    await page.evaluate(() => {
      window.heard = [];
      zone.onchange = () => heard.push([zone.value.split(')), ((').length, zone.checkValidity()]);
    });
    let deliverClipping;
    const delivery = new Promise((resolve) => (deliverClipping = resolve));
    await page.route('**/element-combine-*', (route) => delivery.then(() => route.fallback()));
    await site.draw(triangleAt(200, 150));
    await site.draw(triangleAt(500, 150));
    await site.draw(triangleAt(230, 180));
    expect(await site.problem()).toContain('Waiting');
    deliverClipping();
    await expect.poll(() => page.evaluate(() => heard.join(' '))).toBe('1,true 2,true 2,true');
  });

  test('is not sent with parts that overlap, if the code that merges them fails to load', async ({
    site,
    page,
  }) => {
    await page.route('**/element-combine-*', (route) => route.abort());
    await site.open(fieldIn('geometry="MultiPolygon"'));
    await site.draw(triangleAt(200, 150));
    await site.draw(triangleAt(230, 180));
    await expect.poll(() => site.problem()).toContain('could not be loaded');
    await clickButton(page, 'undo');
    expect(await site.problem()).toBe('');
  });

  test('offers only the tools for its type, and takes no second shape for a single type', async ({
    site,
    page,
  }) => {
    await site.open(fieldIn('geometry="Polygon"'));
    expect((await buttonNames(page)).join(' ')).toBe('select polygon rectangle area circle undo redo');
    await site.draw(triangleAt(200, 150));
    expect(await page.evaluate(() => zone.editor.getState().modes)).not.toContain('polygon');
  });

  test('is not sent while a shape is half drawn', async ({ site, page }) => {
    await site.open(fieldIn(''));
    await clickButton(page, 'polygon');
    await drawAt(page, triangleAt(200, 150), { finish: false });
    await page.getByRole('button', { name: 'Save' }).click();
    expect(await site.problem()).toContain('Finish or cancel');
    await clickButton(page, 'finish');
    await page.getByRole('button', { name: 'Save' }).click();
    await expect(page).toHaveURL(/saved\?zone=POLYGON/);
  });

  test('is invalid while a change waits for beforeChange', async ({ site, page }) => {
    await site.open(fieldIn(`value="${TRIANGLE}"`));
    await page.evaluate(() =>
      zone.editor.setOptions({ beforeChange: () => new Promise((resolve) => (window.accept = resolve)) }),
    );
    await site.edit();
    expect(await site.problem()).toContain('Waiting');
    await page.evaluate(() => accept(true));
    expect(await site.problem()).toBe('');
  });

  test('has the server’s newer value after Back, if it was untouched', async ({ site }) => {
    await site.open(fieldIn(`value="${TRIANGLE}"`));
    await site.leaveAndGoBack(fieldIn('value="POINT(10.752 59.914)"'));
    expect(await site.submitted()).toBe('POINT(10.752 59.914)');
  });

  test('has the user’s edit after Back', async ({ site }) => {
    await site.open(fieldIn(`value="${TRIANGLE}"`));
    const edited = await site.edit();
    await site.leaveAndGoBack(fieldIn('value="POINT(10.752 59.914)"'));
    expect(await site.submitted()).toBe(edited);
  });

  test('stays empty after Back, if the user has deleted the shape', async ({ site, page }) => {
    await site.open(fieldIn(`value="${TRIANGLE}"`));
    await clickAt(page, INSIDE);
    await clickButton(page, 'delete');
    await site.leaveAndGoBack(site.form);
    expect(await site.submitted()).toBe('');
  });

  test('lets the user delete one part of a feature', async ({ site, page }) => {
    const value = `{"type":"Feature","id":7,"geometry":{"type":"MultiPolygon","coordinates":[
      [[[10.75,59.913],[10.754,59.913],[10.752,59.915],[10.75,59.913]]],[[[1,1],[2,1],[2,2],[1,1]]]]}}`;
    await site.open(fieldIn(`geometry="MultiPolygon" value='${value}'`));
    await clickAt(page, INSIDE);
    await clickButton(page, 'delete');
    expect(await site.submitted()).toBe('MULTIPOLYGON (((1 1, 2 1, 2 2, 1 1)))');
  });

  for (const copy of ['cloneNode', 'outerHTML']) {
    test(`is restored from ${copy} as a text field is, with no leftover handles`, async ({ site, page }) => {
      const map = fieldIn(`value="${TRIANGLE}"`, `${CAMERA} map-id="DEMO_MAP_ID"`);
      await site.open(`${map}<input name="text" value="${TRIANGLE}">`);
      await page.locator('input').fill(await site.edit());
      await page.evaluate((copy) => {
        const [form] = document.forms;
        if (copy === 'cloneNode') form.replaceWith(form.cloneNode(true));
        else form.outerHTML = String(form.outerHTML);
      }, copy);
      await site.ready();
      expect(await site.submitted()).toBe(await page.locator('input').inputValue());
      expect(await page.locator('gmp-advanced-marker').count()).toBe(0);
      await clickAt(page, INSIDE);
      expect(await anchorNames(page)).toContain('vertex-0-0-2');
      await page.evaluate(() => document.forms[0].reset());
      expect(await site.submitted()).toBe(TRIANGLE);
    });
  }

  test('shows its value when a map with no centre is unfolded later', async ({ site, page }) => {
    const zoom = () => page.evaluate(() => zone.map.getZoom());
    await site.open(fieldIn(`value="${TRIANGLE}"`, ''));
    const zoomWhenShown = await zoom();
    site.form = `<div id="fold" hidden>${fieldIn(`value="${TRIANGLE}"`, '')}</div>`;
    await page.reload();
    await page.waitForFunction(() => zone.map?.getCenter());
    await page.evaluate(() => void (fold.hidden = false));
    await expect.poll(zoom).toBe(zoomWhenShown);
  });

  test('shows its value when a dialog opens and gives its map the focus', async ({ site, page }) => {
    const zoom = () => page.evaluate(() => zone.map.getZoom());
    const field = fieldIn('value="POLYGON((10 59,11 59,11 60,10 59))"', '');
    await site.open(field);
    const zoomWhenShown = await zoom();
    site.form = `<dialog id="fold" style="width: 100%; max-width: none; padding: 0; border: 0">${field}</dialog>`;
    await page.reload();
    await page.waitForFunction(() => zone.map?.getCenter());
    await page.evaluate(() => fold.showModal());
    await expect.poll(zoom).toBe(zoomWhenShown);
  });
});
