// One editor on one scene, in a browser of its own, so that it inherits no heap, cache or compiled code.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { BROWSER_ARGS } from '../../scripts/browser.mjs';
import { EDITORS } from './editors.mjs';
import { VIEWPORT } from './screen.mjs';
import { PHASE_MARK, readPhases, TRACE_CATEGORIES } from './trace.mjs';

/** Longer than any timer by which an editor here defers work. */
const LINGER_MS = 150;
const LEFT_CLICK = { button: 'left', clickCount: 1 };
const UNTIMED = 'untimed';
const PROFILE_INTERVAL_MICROSECONDS = 100;

class Tab {
  #page;
  #devTools;
  #settings;
  #title;
  /** The number of steps in each phase so far. */
  #counts = [];
  #mouse = { x: 0, y: 0, buttons: 0 };

  constructor(page, devTools, settings, title) {
    this.#page = page;
    this.#devTools = devTools;
    this.#settings = settings;
    this.#title = title;
  }

  evaluate(script, argument) {
    return this.#page.evaluate(script, argument);
  }

  /** Asks the page's editor for a value. */
  read(name) {
    return this.evaluate((method) => window.subject.editor[method](), name);
  }

  takeChanges() {
    return this.evaluate(() => window.subject.takeChanges());
  }

  /** Has the page's editor do something, and waits until it has. */
  call(name) {
    return this.evaluate((method) => window.subject.call(method), name);
  }

  async settle(lingerMs = 0) {
    const settled = new Promise((resolve) => this.#devTools.once('Runtime.bindingCalled', resolve));
    await this.#devTools.send('Runtime.evaluate', { expression: `probe.settle(${lingerMs})` });
    await settled;
  }

  /** Also waits for work that was put off to a timer. */
  linger() {
    return this.settle(LINGER_MS);
  }

  sendMove({ x, y }) {
    this.#mouse = { ...this.#mouse, x, y };
    return this.#sendMouse('mouseMoved', { button: this.#mouse.buttons ? 'left' : 'none' });
  }

  /** Waits for the answer, so that no two moves share a frame. */
  async moveTo(point) {
    await this.sendMove(point);
    await this.settle();
  }

  press() {
    this.#mouse.buttons = 1;
    return this.#sendMouse('mousePressed', LEFT_CLICK);
  }

  release() {
    this.#mouse.buttons = 0;
    return this.#sendMouse('mouseReleased', LEFT_CLICK);
  }

  pressKey(key) {
    return this.#page.keyboard.press(key);
  }

  collectGarbage() {
    return this.#devTools.send('HeapProfiler.collectGarbage');
  }

  /** What is alive after a collection, with typed arrays, which lie outside the script's heap. */
  async heapBytes() {
    await this.collectGarbage();
    await this.collectGarbage();
    const { usedSize, backingStorageSize = 0 } = await this.#devTools.send('Runtime.getHeapUsage');
    return usedSize + backingStorageSize;
  }

  async census() {
    const bytes = await this.heapBytes();
    const { nodes, jsEventListeners } = await this.#devTools.send('Memory.getDOMCounters');
    const mapListeners = await this.evaluate(() => window.offlineMaps.counters.listeners);
    return { bytes, nodes, domListeners: jsEventListeners, mapListeners };
  }

  /** Within `record`, charges all that happens during `act` to a named phase, shared among `count` steps. */
  async phase(name, act, count = 1) {
    const { profileFolder } = this.#settings;
    if (profileFolder) await this.#startProfile();
    await this.#mark(name);
    await act();
    await this.#mark(UNTIMED);
    this.#counts.push(count);
    if (profileFolder) await this.#saveProfile(profileFolder, name);
  }

  /** Returns `{ name, script, drawing, total }` in ms for each phase that `act` runs. */
  async record(act) {
    const browser = this.#page.context().browser();
    await browser.startTracing(this.#page, { categories: TRACE_CATEGORIES });
    await act();
    const { traceEvents } = JSON.parse(await browser.stopTracing());
    const phases = readPhases(traceEvents).filter(({ name }) => name !== UNTIMED);
    const counts = this.#counts.splice(0);
    if (phases.length !== counts.length) throw new Error(`The trace of ${this.#title} is incomplete.`);
    return phases.map(({ name, script, drawing }, index) => {
      const count = counts[index];
      return {
        name,
        script: script / count,
        drawing: drawing / count,
        total: (script + drawing) / count,
      };
    });
  }

  /** Playwright's own mouse runs script in the page during a drag, which would be charged to the editor. */
  #sendMouse(type, details) {
    return this.#devTools.send('Input.dispatchMouseEvent', { type, ...this.#mouse, ...details });
  }

  #mark(name) {
    return this.#devTools.send('Runtime.evaluate', {
      expression: `console.timeStamp('${PHASE_MARK}${name}')`,
    });
  }

  async #startProfile() {
    await this.#devTools.send('Profiler.enable');
    await this.#devTools.send('Profiler.setSamplingInterval', { interval: PROFILE_INTERVAL_MICROSECONDS });
    await this.#devTools.send('Profiler.start');
  }

  async #saveProfile(folder, name) {
    const { profile } = await this.#devTools.send('Profiler.stop');
    mkdirSync(folder, { recursive: true });
    const file = `${this.#title}-${name}-${this.#counts.length}.cpuprofile`;
    writeFileSync(join(folder, file), JSON.stringify(profile));
  }
}

/** Returns what `use(tab)` returns. An uncaught error in the page, such as a stack overflow, fails the run. */
export async function withTab(settings, editorName, scene, use) {
  const { site, executablePath } = settings;
  const size = (scene.ring ?? scene.counties)?.length ?? scene.grid.columns * scene.grid.rows;
  const title = `${editorName}-${size}`;
  const browser = await chromium.launch({ executablePath, args: BROWSER_ARGS });
  try {
    const page = await browser.newPage({ viewport: VIEWPORT });
    const errors = [];
    page.on('pageerror', (error) => errors.push(error));
    await page.goto(await site.urlOf(EDITORS[editorName].page));
    const devTools = await page.context().newCDPSession(page);
    await devTools.send('Runtime.enable');
    await devTools.send('Runtime.addBinding', { name: 'reportSettled' });
    const tab = new Tab(page, devTools, settings, title);
    await tab.evaluate((url) => window.subject.load(url), site.offerScene({ ...scene, editorName }));
    await tab.linger();
    const result = await use(tab);
    if (errors.length > 0) throw new Error(`The page of ${title} threw.`, { cause: errors[0] });
    return result;
  } finally {
    await browser.close();
  }
}
