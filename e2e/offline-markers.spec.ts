import { expect, MIDDLE, OSLO, POINTER_TYPES, test } from './fixtures.js';
import { addHandle, expectNear, record, recordMap, withoutRepeats } from './offline-setup.js';

const LEGACY_EVENTS = ['dragstart', 'drag', 'dragend'];
const GMP_EVENTS = LEGACY_EVENTS.map((name) => `gmp-${name}`);

const positionOf = (marker) => marker.evaluate(({ position }) => new google.maps.LatLng(position).toJSON());

test.describe('markers on the offline map', { tag: '@offline' }, () => {
  for (const pointer of POINTER_TYPES) {
    test(`a ${pointer} drags a marker, with its version's events @profiles`, async ({
      map,
      page,
      profile,
    }) => {
      const marker = await addHandle(page);
      const legacyEvents = await record(marker, LEGACY_EVENTS);
      const gmpEvents = await record(marker, GMP_EVENTS);
      const mapEvents = await recordMap(page, ['click', 'dragstart']);
      const pressed = await page.evaluateHandle(() => {
        const types = [];
        addEventListener('pointerdown', (event) => types.push(event.isTrusted && event.pointerType), true);
        return types;
      });

      await map.dragAnchor('handle', { x: 60, y: -45 }, { pointer });

      expectNear(await map.anchorPoint('handle'), { x: 460, y: 255 });
      expectNear(await map.pointOf(await positionOf(marker)), { x: 460, y: 255 });
      expect(await pressed.jsonValue()).toEqual([pointer]);
      expect(withoutRepeats(await legacyEvents())).toEqual(profile === 'contrary' ? [] : LEGACY_EVENTS);
      expect(withoutRepeats(await gmpEvents())).toEqual(profile === 'legacy' ? [] : GMP_EVENTS);
      expect(await mapEvents()).toEqual(profile === 'legacy' ? ['click'] : []);
    });
  }

  test('the grab offset, a write and Escape during a drag @profiles', async ({ map, page, profile }) => {
    const isContrary = profile === 'contrary';
    const marker = await addHandle(page);
    await map.settle();
    const mouse = map.pointer();

    await mouse.down({ x: 410, y: 300 });
    await mouse.move({ x: 510, y: 300 });
    expectNear(await map.anchorPoint('handle'), { x: isContrary ? 510 : 500, y: 300 });

    await marker.evaluate((element, position) => (element.position = position), OSLO);
    await mouse.move({ x: 530, y: 300 });
    expectNear(await map.anchorPoint('handle'), { x: isContrary ? 420 : 520, y: 300 });

    await page.keyboard.press('Escape');
    await mouse.up();
    expectNear(await map.anchorPoint('handle'), { x: isContrary ? 400 : 520, y: 300 });
    expect(await marker.evaluate(({ position }) => typeof position.lat)).toBe(
      profile === 'legacy' ? 'function' : 'number',
    );
  });

  const interruptions = {
    'a cancelled touch': (finger) => finger.cancel(),
    removal: (_, marker) => marker.evaluate((element) => (element.map = null)),
  };
  for (const [name, interrupt] of Object.entries(interruptions)) {
    test(`${name} ends a drag @profiles`, async ({ map, page, profile }) => {
      const marker = await addHandle(page);
      const ends = await record(marker, [profile === 'legacy' ? 'dragend' : 'gmp-dragend']);
      const finger = map.pointer('touch');
      await finger.down(await map.anchorPoint('handle'));
      await finger.move({ x: 450, y: 300 });
      await interrupt(finger, marker);
      expect(await ends()).toHaveLength(profile === 'contrary' ? 0 : 1);
    });
  }

  test('a click on a marker is not a click on the map @profiles', async ({ map, page, profile }) => {
    const marker = await addHandle(page, 'handle', { gmpClickable: true });
    const clicks = await record(marker, ['gmp-click']);
    const mapClicks = await recordMap(page, ['click']);
    const bubbled = await page.evaluateHandle(() => {
      const types = [];
      map.getDiv().addEventListener('pointerdown', ({ type }) => types.push(type));
      return types;
    });
    await map.clickAnchor('handle');
    expect(await clicks()).toHaveLength(1);
    expect(await mapClicks()).toEqual([]);
    expect(await bubbled.jsonValue()).toHaveLength(profile === 'contrary' ? 0 : 1);

    await map.dragAnchor('handle', { x: 50, y: 0 });
    expect(await clicks()).toHaveLength(profile === 'contrary' ? 2 : 1);
  });

  test('a marker held at the edge pans the map', async ({ map, page }) => {
    await addHandle(page);
    const mouse = map.pointer();
    await mouse.down(await map.anchorPoint('handle'));
    await mouse.move({ x: 795, y: 300 });
    await expect.poll(async () => (await map.camera()).center.lng).toBeGreaterThan(OSLO.lng + 0.001);
    await mouse.up();
    expectNear(await map.anchorPoint('handle'), { x: 795, y: 300 });
  });

  test('the keyboard steps through markers and drags one', async ({ map, page }) => {
    await addHandle(page, 'first', { position: await map.positionAt({ x: 200, y: 200 }) });
    await addHandle(page, 'off-screen', { position: { lat: 0, lng: 0 } });
    const events = await record(await addHandle(page, 'second'), GMP_EVENTS);
    await map.settle();
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
    };

    await press('Tab', 'Tab');
    await expect(page.getByRole('button', { name: 'first' })).toBeFocused();
    await press('ArrowRight');
    await expect(page.getByRole('button', { name: 'second' })).toBeFocused();
    await press('Alt+Enter', 'ArrowRight', 'ArrowRight', 'Enter');
    expectNear(await map.anchorPoint('second'), { x: 410, y: 300 });
    expect(withoutRepeats(await events())).toEqual(GMP_EVENTS);
    await press('Alt+Space', 'ArrowDown', 'Escape');
    expectNear(await map.anchorPoint('second'), { x: 410, y: 300 });
    expect((await map.camera()).center).toEqual(OSLO);
  });

  test('a marker is anchored at its bottom centre by default', async ({ map, page }) => {
    await addHandle(page, 'handle', { anchorLeft: undefined, anchorTop: undefined });
    expectNear(await map.anchorPoint('handle'), { x: 400, y: 280 });
  });

  test('without a map ID only the classic marker shows, and it drags', async ({ map, page }) => {
    await map.open({ mapId: undefined });
    const complaint = page.waitForEvent('console', (message) => message.type() === 'error');
    await addHandle(page);
    expect((await complaint).text()).toContain('Map ID');
    expect(await map.anchorNames()).toEqual([]);

    const marker = await page.evaluateHandle(
      (position) => new google.maps.Marker({ map: window.map, position, draggable: true }),
      OSLO,
    );
    await map.settle();
    await map.dragAt([
      { x: MIDDLE.x, y: MIDDLE.y - 20 },
      { x: MIDDLE.x + 30, y: MIDDLE.y - 20 },
    ]);
    const position = await marker.evaluate((classic) => classic.getPosition().toJSON());
    expectNear(await map.pointOf(position), { x: 430, y: 300 });
  });
});
