import { dragAnchor } from '../src/entries/testing.js';
import { expect, test } from './fixtures.js';

test('the README’s example gives an area that can be resized', { tag: '@offline' }, async ({ page }) => {
  await page.goto('/readme.html');
  const logged = page.waitForEvent('console', (message) => message.type() === 'log');
  await dragAnchor(page, 'resize-e', { x: 50, y: 30 });
  const [width, height, rotation] = (await logged).text().split(' ').map(Number);
  expect([width, height, rotation]).toEqual([expect.closeTo(260, 0), 100, 0]);
});
