import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { waitForMap } from '../src/entries/testing.js';
import { expect, test as base } from './fixtures.js';

export { expect };

export async function expectAccessible(page: Page) {
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html)}`)).toEqual([]);
}

/** Drives the demo through its controls, and reads the result from its editor. */
class Demo {
  readonly page: Page;

  constructor(page: Page) {
    this.page = page;
  }

  async open() {
    await this.page.goto('/demo/');
    await this.#ready();
  }

  async reload() {
    await this.reloadBy(() => this.page.reload());
  }

  async reloadBy(action) {
    await Promise.all([this.page.waitForEvent('load'), action()]);
    await this.#ready();
  }

  async openDrawing(name) {
    await this.button(name).click();
    await this.button(name).and(this.page.locator('[aria-pressed=true]')).waitFor();
    await waitForMap(this.page);
  }

  showTab(name) {
    return this.page.getByRole('tab', { name }).click();
  }

  button(name) {
    return this.page.getByRole('button', { name, exact: true });
  }

  get rows() {
    return this.page.getByRole('listbox').getByRole('option');
  }

  row(name) {
    return this.rows.filter({ has: this.page.getByText(name, { exact: true }) });
  }

  field(label) {
    return this.page.getByRole('form', { name: 'Selection' }).getByLabel(new RegExp(`^${label}`));
  }

  async enter(label, text) {
    await this.field(label).fill(text);
    await this.field(label).press('Enter');
  }

  notice(text) {
    return this.page.locator('.notice', { hasText: text });
  }

  shapes() {
    return this.page.evaluate(() => editor.getShapes());
  }

  shape(name) {
    return this.page.evaluate(
      (name) => editor.getShapes().find((shape) => shape.properties?.name === name),
      name,
    );
  }

  /** `files` has each file's text, by name. */
  async pickFiles(files: Record<string, string>) {
    await this.button('Import').click();
    const [chooser] = await Promise.all([
      this.page.waitForEvent('filechooser'),
      this.button('Choose files…').click(),
    ]);
    await chooser.setFiles(
      Object.entries(files).map(([name, text]) => ({
        name,
        mimeType: 'text/plain',
        buffer: Buffer.from(text),
      })),
    );
  }

  /** The text of the file that a click on `button` downloads. */
  async download(button) {
    const [download] = await Promise.all([this.page.waitForEvent('download'), button.click()]);
    return Buffer.concat(await (await download.createReadStream()).toArray()).toString();
  }

  async #ready() {
    await this.page.locator('#loading').waitFor({ state: 'hidden' });
    await this.page.evaluate(() => editor.ready);
    await waitForMap(this.page);
  }
}

export const test = base.extend<{ demo: Demo }>({
  isolated: true,
  viewport: { width: 1100, height: 760 },
  demo: async ({ page }, use) => {
    const demo = new Demo(page);
    await demo.open();
    await use(demo);
  },
});
