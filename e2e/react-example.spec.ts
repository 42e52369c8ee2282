import { expect, MapDriver, test } from './fixtures.js';

test("the React example's list and buttons follow the editor @offline", async ({ page }) => {
  const list = page.getByRole('group', { name: 'Shapes' }).getByRole('button');
  await page.goto('/demo/examples/react.html');
  await expect(list).toHaveText(['Mallorca', 'Ibiza']);
  await expect(page.getByRole('button', { name: 'Undo' })).toBeDisabled();

  await new MapDriver(page).clickAt({ lat: 39.6, lng: 2.95 });
  await expect(list.first()).toHaveAttribute('aria-pressed', 'true');
  await page.getByRole('button', { name: 'Delete' }).click();
  await expect(list).toHaveText(['Ibiza']);
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(list).toHaveText(['Mallorca', 'Ibiza']);
});
