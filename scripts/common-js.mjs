// The package once more as CommonJS, for tools such as Jest, whose `require` cannot load ES modules.
import { cpSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build } from 'vite';
import { licenceNotices } from './classic-script.mjs';
import { ROOT } from './run.mjs';

const readManifest = (folder) => JSON.parse(readFileSync(join(ROOT, folder, 'package.json'), 'utf8'));

/** Dependencies that `require` can load stay outside. Those that are only ES modules are bundled. */
function externalPackages({ dependencies, peerDependencies }) {
  const canBeRequired = (name) => {
    const { type, main = '', exports = {} } = readManifest(`node_modules/${name}`);
    return type !== 'module' || main.endsWith('.cjs') || JSON.stringify(exports).includes('"require"');
  };
  return [...Object.keys(dependencies).filter(canBeRequired), ...Object.keys(peerDependencies)];
}

/** Writes `folder`, with a copy of the declarations in `declarations`, which TypeScript then takes for CommonJS too. */
export async function writeCommonJs(folder, declarations) {
  const manifest = readManifest('.');
  const names = Object.values(manifest.exports).flatMap(
    ({ require }) => require?.default.match(/entries\/[\w-]+/) ?? [],
  );
  const [{ output }] = await build({
    configFile: false,
    root: ROOT,
    logLevel: 'warn',
    build: {
      write: false,
      minify: false,
      target: 'es2022',
      lib: { entry: Object.fromEntries(names.map((name) => [name, `src/${name}.ts`])), formats: ['cjs'] },
      rolldownOptions: {
        external: externalPackages(manifest),
        output: {
          entryFileNames: '[name].js',
          chunkFileNames: 'chunks/[name].js',
          dynamicImportInCjs: false,
        },
      },
    },
  });
  const filter = (path) => path.endsWith('.d.ts') || statSync(path).isDirectory();
  cpSync(declarations, folder, { recursive: true, filter });
  writeFileSync(join(folder, 'package.json'), '{ "type": "commonjs", "sideEffects": false }\n');
  for (const chunk of output) {
    const file = join(folder, chunk.fileName);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, [...licenceNotices(chunk), chunk.code].join(''));
  }
}
