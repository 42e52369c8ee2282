// WebKitGTK has no headless mode, so it gets a display of its own. Its driver speaks plain WebDriver.
import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { expect } from '@playwright/test';
import { findPrograms } from '../../scripts/other-browsers.mjs';
import { WINDOW_SIZE, type Driver } from './driver.js';

const KEY_CODES = { Control: '\uE009', Delete: '\uE017', z: 'z' };
const [DOWN, UP] = ['pointerDown', 'pointerUp'].map((type) => ({ type, button: 0 }));

async function findFreePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Starts a display and the driver, adds them to `processes`, and returns a function that sends commands. */
async function startDriver(processes: ChildProcess[]) {
  const { webkitDriver, xvfb } = findPrograms();
  // Xvfb picks a free display, and prints its number when it is ready.
  const screen = spawn(xvfb, ['-displayfd', '1', '-screen', '0', '1280x1024x24', '-nolisten', 'tcp'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  processes.push(screen);
  const [display] = await once(screen.stdout, 'data');
  const port = await findFreePort();
  const env = { ...process.env, DISPLAY: `:${String(display).trim()}` };
  processes.push(spawn(webkitDriver, [`--port=${port}`], { env, stdio: 'ignore' }));

  async function send(method: string, path: string, body?: object) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit refused ${method} ${path}: ${value.error}: ${value.message}`);
    return value;
  }

  await expect(() => send('GET', '/status')).toPass({ timeout: 20_000 });
  return send;
}

async function startSession(processes: ChildProcess[]): Promise<Driver> {
  const send = await startDriver(processes);
  const { sessionId } = await send('POST', '/session', { capabilities: {} });
  const session = `/session/${sessionId}`;
  const post = (command: string, body: object) => send('POST', `${session}/${command}`, body);
  const act = (type: string, actions: object[]) =>
    post('actions', { actions: [{ type, id: type, actions }] });
  const moveTo = ({ x, y }) => ({ type: 'pointerMove', x, y, duration: 0 });
  await post('window/rect', WINDOW_SIZE);
  return {
    open: (url) => post('url', { url }),
    evaluate: (run, argument = null) =>
      post('execute/sync', { script: `return (${run})(arguments[0])`, args: [argument] }),
    move: (point) => act('pointer', [moveTo(point)]),
    down: () => act('pointer', [DOWN]),
    up: () => act('pointer', [UP]),
    click: (point, count) => act('pointer', [moveTo(point), ...Array(count).fill([DOWN, UP]).flat()]),
    press: (keys) =>
      act('key', [
        ...keys.map((key) => ({ type: 'keyDown', value: KEY_CODES[key] })),
        ...keys.toReversed().map((key) => ({ type: 'keyUp', value: KEY_CODES[key] })),
      ]),
    screenshot: async () => Buffer.from(await send('GET', `${session}/screenshot`), 'base64'),
    close: () => send('DELETE', session),
  };
}

export async function launchWebKit(): Promise<Driver> {
  const processes: ChildProcess[] = [];
  const endProcesses = () => processes.toReversed().forEach((child) => child.kill());
  process.once('exit', endProcesses);
  const driver = await startSession(processes);
  return { ...driver, close: () => driver.close().finally(endProcesses) };
}
