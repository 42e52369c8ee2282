// Finds Firefox and WebKit for `npm run test:browsers`. Run as a script, it only installs what is missing.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { run } from './run.mjs';

/** For each program: the variable that names it, the commands that it goes by, and its Debian packages. */
const PROGRAMS = {
  firefox: { variable: 'FIREFOX_PATH', commands: ['firefox-esr', 'firefox'], packages: ['firefox-esr'] },
  webkitDriver: {
    variable: 'WEBKIT_DRIVER_PATH',
    commands: ['WebKitWebDriver'],
    packages: ['webkit2gtk-driver'],
  },
  xvfb: { variable: 'XVFB_PATH', commands: ['Xvfb'], packages: ['xvfb'] },
};

function locate({ variable, commands }) {
  const chosen = process.env[variable];
  if (chosen && !existsSync(chosen)) throw new Error(`${variable} is ${chosen}, but there is no such file.`);
  const folders = (process.env.PATH ?? '').split(delimiter);
  return (
    chosen || commands.flatMap((command) => folders.map((folder) => join(folder, command))).find(existsSync)
  );
}

function installPackages(packages) {
  if (process.getuid?.() !== 0) return;
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  if (!run('apt-get', ['update', '-qq'])) return;
  run('apt-get', ['install', '-y', '-qq', '--no-install-recommends', ...packages], { env });
}

/** The paths of the programs, which are installed first if the machine lacks them. */
export function findPrograms() {
  const missing = () => Object.values(PROGRAMS).filter((program) => !locate(program));
  const missingPackages = () => missing().flatMap(({ packages }) => packages);
  if (missing().length > 0) installPackages(missingPackages());
  if (missing().length > 0) {
    const variables = missing().map(({ variable }) => variable);
    throw new Error(
      'The tests in Firefox and WebKit need programs that could not be installed. On Debian, run ' +
        `\`sudo apt-get install ${missingPackages().join(' ')}\`. Elsewhere, set ${variables.join(', ')}.`,
    );
  }
  return Object.fromEntries(Object.entries(PROGRAMS).map(([name, program]) => [name, locate(program)]));
}

if (process.argv[1] === fileURLToPath(import.meta.url)) findPrograms();
