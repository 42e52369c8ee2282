import { anchorPoint, createPointer, dragAnchor, dragAt } from '../src/entries/testing.js';
import { expect, expectAccessible, test } from './demo-page.js';

const GOOGLE_SCRIPT = /^https:\/\/maps\.googleapis\.com\/maps\/api\/js/;

test('opens on each kind of shape and a border with a hole, and says the map is offline @offline', async ({
  demo,
  page,
}) => {
  const kinds = new Set((await demo.shapes()).map(({ kind }) => kind));
  expect([...kinds].sort()).toEqual(['area', 'circle', 'point', 'polygon', 'polyline', 'rectangle']);
  expect((await demo.shape('South Africa')).parts[0]).toHaveLength(2);
  await expect(demo.row('South Africa')).toContainText(/Border · Polygon\s*1,22\d,\d{3} km²/);
  await expect(demo.row('Kalahari survey')).toHaveAttribute('aria-selected', 'true');
  await expect(page.locator('[data-anchor=rotate]')).toBeVisible();
  await expect(page.getByText('Offline map · Natural Earth')).toBeVisible();
  await expectAccessible(page);
});

test('the fields follow a drag, and typing keeps its result', async ({ demo, page }) => {
  const mouse = createPointer(page);
  const handle = await anchorPoint(page, 'resize-e');
  await mouse.down(handle);
  await mouse.move({ x: handle.x + 40, y: handle.y });
  await expect(demo.field('Width')).not.toHaveValue('520');
  await mouse.up();
  const dragged = await demo.shape('Kalahari survey');
  expect(Number(await demo.field('Width').inputValue())).toBeCloseTo(dragged.width / 1000, 2);
  await demo.enter('Height', '100');
  expect(await demo.shape('Kalahari survey')).toEqual({ ...dragged, height: 100_000 });
});

test('a typed number changes the shape, unless it is out of range', async ({ demo, page }) => {
  const before = await demo.shape('Kalahari survey');
  await demo.enter('Height', '100');
  await demo.enter('Latitude', '95');
  await expect(page.getByRole('alert')).toHaveText('Latitude must be a number from -90 to 90.');
  expect(await demo.shape('Kalahari survey')).toEqual({ ...before, height: 100_000 });
});

test('the GeoJSON follows an edit and its undo', async ({ demo, page }) => {
  await demo.enter('Height', '100');
  // A refused number adds no undo step.
  await demo.enter('Latitude', '95');
  await demo.showTab('GeoJSON');
  await expect(page.getByLabel('GeoJSON text')).toContainText('"height": 100000');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(page.getByLabel('GeoJSON text')).toContainText('"height": 280000');
});

test('the list selects, renames and deletes, by pointer and by keyboard', async ({ demo, page }) => {
  await demo.row('Highveld deliveries').click();
  await page.keyboard.press('ArrowDown');
  await expect(demo.field('Radius')).toHaveValue('150');
  await demo.field('Name').fill('<b>Quiet</b>');
  await demo.row('Bulawayo').click();
  await demo.row('<b>Quiet</b>').click({ modifiers: ['Shift'] });
  await expect(page.getByRole('heading', { name: '2 shapes selected' })).toBeVisible();
  await page.keyboard.press('Delete');
  await expect(demo.rows).toHaveCount(5);
  expect(await demo.shape('Bulawayo')).toBeUndefined();
});

test('settings change the editor, and survive a reload', async ({ demo, page }) => {
  await expect(page.locator('[data-label]', { hasText: 'South Africa' })).toBeVisible();
  await demo.showTab('Settings');
  await page.getByLabel('Units').selectOption('Imperial');
  await page.getByLabel('Language').selectOption('日本語');
  await page.getByRole('switch', { name: 'Labels' }).click();
  await expect(page.locator('[data-label]')).toHaveCount(0);

  await demo.reload();
  await expect(demo.row('Coastal passage')).toContainText('1,273 mi');
  await expect(page.locator('[data-tool=polygon]')).toHaveAccessibleName(/[\p{sc=Han}\p{sc=Katakana}]/u);
  await expect(page.locator('[data-label]')).toHaveCount(0);
});

test('a typed key loads Google’s script, and each way that can fail is explained @offline', async ({
  demo,
  page,
}) => {
  await demo.button('Use Google Maps').click();
  await page.keyboard.type('my-key');
  const request = page.waitForRequest(GOOGLE_SCRIPT);
  await demo.reloadBy(() => page.keyboard.press('Enter'));
  expect(new URL((await request).url()).searchParams.get('key')).toBe('my-key');
  await expect(demo.button('Use Google Maps')).toBeHidden();

  // This is how Google's script reports a bad key.
  await page.evaluate(() => gm_authFailure());
  await expect(demo.notice('Google refused the API key')).toBeVisible();

  await page.route(GOOGLE_SCRIPT, (route) => route.abort());
  await demo.reload();
  await expect(demo.notice('Showing the offline map')).toContainText('could not load');
  await expect(demo.rows).toHaveCount(7);
  await demo.reloadBy(() => demo.button('Stay offline').click());
  await expect(page.locator('.notice')).toHaveCount(0);
});

test.describe('on a phone, in the dark', () => {
  test.use({ viewport: { width: 375, height: 720 }, colorScheme: 'dark' });

  test('a finger draws and edits, and every panel is in reach and accessible', async ({ demo, page }) => {
    await dragAnchor(page, 'resize-se', { x: 30, y: 20 }, { pointer: 'touch' });
    expect((await demo.shape('Kalahari survey')).width).toBeGreaterThan(600_000);
    await page.locator('[data-tool=circle]').click();
    await dragAt(
      page,
      [
        { x: 200, y: 560 },
        { x: 240, y: 560 },
      ],
      { pointer: 'touch' },
    );
    await demo.showTab('Shapes');
    await expect(demo.field('Radius')).toBeInViewport();
    await demo.button('Deselect').click();
    await expect(page.getByRole('heading', { name: '8 shapes' })).toBeInViewport();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);

    for (const tab of ['GeoJSON', 'Settings', 'Help']) {
      await demo.showTab(tab);
      await expectAccessible(page);
    }
  });
});
