import { clickButton } from '../src/entries/testing.js';
import { buttonNames } from '../src/testing/buttons.js';
import { expect, MapDriver, OSLO, test as base } from './fixtures.js';

const WKT = 'polygon((10.750 59.913,10.754 59.913,10.752 59.915,10.750 59.913))';
const INSIDE = { lat: 59.9137, lng: 10.752 };
const CAMERA = `center="${OSLO.lat},${OSLO.lng}" zoom="16"`;
const tag = (attributes) => `<gmaps-shape-editor name="zone" ${attributes}></gmaps-shape-editor>`;
const mapAround = (inside, camera = CAMERA) =>
  `<gmp-map id="it" ${camera} style="height: 560px">${inside}</gmp-map>`;

/** Drives `window.field`, in a form whose events collect in `window.heard`. */
class Form {
  constructor(page) {
    this.page = page;
  }

  async fill(html) {
    await this.page.goto('/element.html');
    await this.page.evaluate((html) => {
      const [form] = document.forms;
      form.innerHTML = html;
      Object.assign(window, { form, field: form.querySelector('gmaps-shape-editor'), heard: [] });
      for (const name of ['input', 'change']) form.addEventListener(name, () => heard.push(name));
    }, html);
  }

  async open(html) {
    await this.fill(html);
    await this.page.evaluate(async () => {
      defineShapeEditorElement();
      await loadMaps();
      await field.ready;
      window.map = field.map;
    });
  }

  /** What would be submitted, and what is wrong with it. */
  state() {
    return this.page.evaluate(() => [
      new FormData(form).get('zone'),
      ...['valueMissing', 'badInput', 'customError'].filter((flag) => field.validity[flag]),
    ]);
  }

  async change(action, argument?) {
    await this.page.evaluate(action, argument);
    await this.page.evaluate(() => field.ready);
  }
}

const test = base.extend({
  form: ({ page }, use) => use(new Form(page)),
  map: ({ page }, use) => use(new MapDriver(page)),
});

/** Unlike `buttonNames`, this also lists buttons that are hidden. */
const toolsInDocument = (page) =>
  page.evaluate(() =>
    [...document.querySelector('gmp-map').innerMap.getDiv().querySelectorAll('[data-tool]')].map(
      ({ dataset }) => dataset.tool,
    ),
  );

test('only an edit changes the value; undo and reset bring the very text back', async ({
  form,
  map,
  page,
}) => {
  await form.open(mapAround(tag(`format="wkt" value="${WKT}" required`)));
  await map.clickAt(INSIDE);
  expect([await form.state(), await page.evaluate(() => heard)]).toEqual([[WKT], []]);
  await map.dragAnchor('vertex-0-0-2', { x: 30, y: -20 });
  expect((await form.state())[0]).toMatch(/^POLYGON \(\(10.75 59.913, 10.754 59.913, 10.7526/);
  expect(await page.evaluate(() => heard)).toEqual(['input', 'change']);
  // As a framework does, which must leave the history alone.
  await form.change(() => void (field.value = String(field.value)));
  await page.keyboard.press('Control+z');
  expect(await form.state()).toEqual([WKT]);

  await clickButton(page, 'delete');
  expect(await form.state()).toEqual(['', 'valueMissing']);
  expect(await page.evaluate(() => [form.reportValidity(), document.activeElement === field])).toEqual([
    false,
    true,
  ]);
  await form.change(() => form.reset());
  expect(await form.state()).toEqual([WKT]);
  expect(await page.evaluate(() => [field.editor.getShapes().length, field.editor.canUndo()])).toEqual([
    1,
    false,
  ]);
});

test('tools and max-shapes limit drawing', async ({ form, map, page }) => {
  await form.open(mapAround(tag('tools="point, circle" max-shapes="1"')));
  expect(await buttonNames(page)).toEqual(['select', 'point', 'circle', 'undo', 'redo']);
  await clickButton(page, 'point');
  await map.clickAt(INSIDE);
  const [value] = await form.state();
  expect(JSON.parse(value).features).toMatchObject([{ geometry: { type: 'Point' } }]);
  expect(await page.evaluate(() => field.editor.getState().modes)).not.toContain('point');
});

test('readonly and a disabled fieldset stop editing, until they are taken away', async ({
  form,
  map,
  page,
}) => {
  await form.open(`<fieldset>${mapAround(tag(''))}</fieldset>`);
  await clickButton(page, 'point');
  await map.clickAt(INSIDE);
  const [value] = await form.state();
  const tools = () => toolsInDocument(page);
  await form.change(() => void (field.readOnly = true));
  await page.keyboard.press('Delete');
  expect([await tools(), await map.anchorNames(), await form.state()]).toEqual([[], [], [value]]);
  await form.change(() => {
    field.readOnly = false;
    form.firstChild.disabled = true;
  });
  expect([await tools(), await map.anchorNames(), await form.state()]).toEqual([[], [], [null]]);
  await form.change(() => {
    form.firstChild.disabled = false;
    field.setAttribute('format', 'wkt');
  });
  expect([await map.anchorNames(), await form.state()]).toEqual([
    ['center'],
    [expect.stringMatching(/^POINT/)],
  ]);
});

test('a value that cannot be read shows its cause as text, and is kept', async ({ form, map, page }) => {
  const bad = 'POLYGON ((<b>1';
  await form.open(mapAround(tag(`format="wkt" value="${bad}" required`)));
  await expect(page.getByRole('alert')).toContainText('<');
  await expect(page.getByRole('alert')).toBeInViewport();
  expect(await form.state()).toEqual([bad, 'badInput']);

  await clickButton(page, 'point');
  await map.clickAt(INSIDE);
  expect(await form.state()).toEqual([expect.stringMatching(/^POINT/)]);
  await expect(page.getByRole('alert')).toBeEmpty();
  await page.keyboard.press('Control+z');
  expect(await form.state()).toEqual([bad, 'badInput']);
});

test('properties that are set before the element is defined and the maps load are kept', async ({
  form,
  page,
}) => {
  await form.fill(tag('format="wkt"') + '<div style="height: 500px"></div>');
  await page.evaluate((value) => {
    Object.assign(field, { value, required: true });
    defineShapeEditorElement();
    defineShapeEditorElement();
  }, WKT);
  expect([await form.state(), await page.evaluate(() => field.editor)]).toEqual([[WKT], null]);
});

test('it works behind a Proxy', async ({ form, map, page }) => {
  await form.fill(tag('format="wkt"') + '<div style="height: 500px"></div>');
  // A property that is set before the element is defined must not hide later writes.
  await page.evaluate((value) => {
    Object.assign(field, { value, required: true });
    defineShapeEditorElement();
  }, WKT);
  const seen = await page.evaluate(async (center) => {
    const { Map } = await loadMaps();
    const proxy = new Proxy(field, {});
    proxy.map = window.map = new Map(form.lastChild, { center, zoom: 16 });
    proxy.value = 'POINT (0 0)';
    proxy.value = 'POINT (10.752 59.9137)';
    proxy.name = 'zone';
    proxy.setCustomValidity('Taken');
    await proxy.ready;
    return [
      proxy.editor.getShapes().length,
      proxy.map === map,
      proxy.validationMessage,
      proxy.checkValidity(),
    ];
  }, OSLO);
  expect(seen).toEqual([1, true, 'Taken', false]);
  await map.clickAt(INSIDE);
  expect(await map.anchorNames()).toEqual(['center']);
});

test('it finds a map by id, and centres one that has no centre', async ({ form, page }) => {
  await form.open(tag(`map="it" format="wkt" value="${WKT}"`) + mapAround('', ''));
  expect(await page.evaluate((inside) => map.getBounds().contains(inside), INSIDE)).toBe(true);
});

test('it keeps its editor and its value when it is moved in the page', async ({ form, page }) => {
  await form.open(tag(`map="it" format="wkt" value="${WKT}"`) + mapAround('', ''));
  await form.change(() => {
    window.first = field.editor;
    field.remove();
  });
  await expect.poll(() => toolsInDocument(page)).toEqual([]);
  await form.change(() => {
    field.removeAttribute('map');
    form.firstChild.append(field);
  });
  await expect.poll(() => buttonNames(page)).toContain('polygon');
  expect([await page.evaluate(() => field.editor === first), await form.state()]).toEqual([true, [WKT]]);
});
