import type { Page } from '@playwright/test';
import { settle, WAIT_LIMIT_MS, type PagePoint } from './page-map.js';

const ATTRIBUTES = { visual: 'data-anchor-visual', proxy: 'data-anchor' };

/** The names of the handles that are on the map now. */
export function anchorNames(page: Page): Promise<string[]> {
  return page
    .locator(`[${ATTRIBUTES.proxy}]:visible`)
    .evaluateAll(
      (elements, attribute) => elements.map((e) => e.getAttribute(attribute) ?? ''),
      ATTRIBUTES.proxy,
    );
}

/** The centre of a handle, once it is at rest: of its visible marker, or of the proxy that takes the drag. */
export async function anchorPoint(
  page: Page,
  name: string,
  { part = 'visual' }: { part?: 'visual' | 'proxy' } = {},
): Promise<PagePoint> {
  await settle(page);
  const handle = page.locator(`[${ATTRIBUTES[part]}=${JSON.stringify(name)}]:visible`);
  const measure = (element: Element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return { x: x + width / 2, y: y + height / 2 };
  };
  try {
    return await handle.evaluate(measure, undefined, { timeout: WAIT_LIMIT_MS });
  } catch (cause) {
    const names = (await anchorNames(page)).join(', ') || 'none';
    throw new Error(`Expected one handle named "${name}". The handles on the map are: ${names}.`, { cause });
  }
}
