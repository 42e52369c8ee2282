// npm run bench [NAME…] [-- --no-build]
// A suite is any other bench/NAME.mjs: a script that prints its tables. Code that suites share goes in a subfolder.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describeMachine } from './harness.mjs';

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));

function runScript(relative) {
  const options = { stdio: 'inherit', cwd: pathOf('..') };
  return spawnSync(process.execPath, ['--expose-gc', pathOf(relative)], options).status === 0;
}

const suites = readdirSync(pathOf('.'))
  .filter((file) => file.endsWith('.mjs') && file !== 'run.mjs' && file !== 'harness.mjs')
  .map((file) => file.slice(0, -'.mjs'.length));
const words = process.argv.slice(2);
const asked = words.filter((word) => word !== '--no-build');
const unknown = asked.find((name) => !suites.includes(name));

if (unknown) {
  console.error(`There is no suite "${unknown}". Choose from: ${suites.join(', ')}.`);
  process.exit(1);
}
if (!words.includes('--no-build') && !runScript('../scripts/build.mjs')) process.exit(1);

console.log(describeMachine());
// Each suite has a process of its own, so that none inherits another's heap or compiled code.
for (const name of asked.length > 0 ? asked : suites) {
  console.log(`\n## ${name}\n`);
  if (!runScript(`./${name}.mjs`)) process.exitCode = 1;
}
