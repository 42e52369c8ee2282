// A <gmp-map> keeps its controls in a closed shadow root, where no locator reaches.

export async function clickControl(page, selector) {
  const control = await page.waitForFunction((selector) => {
    const found = document.querySelector('gmp-map').innerMap?.getDiv().querySelector(selector);
    return found?.offsetWidth && found;
  }, selector);
  const { x, y, width, height } = await control.boundingBox();
  await page.mouse.click(x + width / 2, y + height / 2);
}

/** The modes that have a button. */
export const toolNames = (page) =>
  page.evaluate(() => {
    const buttons = document.querySelector('gmp-map').innerMap?.getDiv().querySelectorAll('[data-tool]');
    return [...(buttons ?? [])].map(({ dataset }) => dataset.tool);
  });
