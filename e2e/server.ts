// Playwright's global set-up. It serves each page as one bundle, built from the current source when first asked
// for: far quicker to load than a development server's hundreds of modules.
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { basename, extname, join } from 'node:path';
import { build } from 'vite';
import { bundleClassicScript } from '../scripts/classic-script.mjs';
import { ROOT } from '../scripts/run.mjs';
import { SHARED_CONFIG } from '../vite.config.js';

const CONTENT_TYPES = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
};

/** `/demo/…` is the demo, and `/NAME.html` is e2e/pages/NAME.html. */
function locate(path: string) {
  const isDemo = path.startsWith('/demo/');
  return { root: join(ROOT, isDemo ? 'demo' : 'e2e/pages'), base: isDemo ? '/demo/' : '/' };
}

/** Modules that are the first block of code after a heading in the docs, so that what is tested is what is shown. */
const EXAMPLES = {
  'readme-example.ts': ['README.md', '# gmaps-shape-editor'],
  'vue-recipe.ts': ['docs/frameworks.md', '## Vue'],
  'angular-recipe.ts': ['docs/frameworks.md', '## Angular'],
};

const docExamples = {
  name: 'doc-examples',
  resolveId: (id: string) => (basename(id) in EXAMPLES ? join(ROOT, 'e2e/pages', basename(id)) : null),
  load(id: string) {
    if (!(basename(id) in EXAMPLES)) return null;
    const [page, heading] = EXAMPLES[basename(id)];
    const text = readFileSync(join(ROOT, page), 'utf8');
    return text.slice(text.indexOf(heading)).match(/```ts\s([^]*?)```/)[1];
  },
};

/** Into memory, since pages share assets, and one could be read from disk while another build rewrites it. */
async function buildPage(path: string, files: Map<string, string | Uint8Array>) {
  const { root, base } = locate(path);
  const input = join(root, path.slice(base.length));
  if (!existsSync(input)) return;
  const { output } = await build({
    configFile: false,
    ...SHARED_CONFIG,
    root,
    base,
    logLevel: 'error',
    plugins: [docExamples],
    build: {
      write: false,
      minify: false,
      modulePreload: false,
      reportCompressedSize: false,
      rolldownOptions: { input },
    },
  });
  for (const { fileName, code, source } of output) files.set(base + fileName, code ?? source);
}

export default async function startServer() {
  // React's StrictMode mounts twice only in its development build.
  process.env.NODE_ENV = 'development';
  const siteFolder = mkdtempSync(join(tmpdir(), 'gmaps-shape-editor-e2e-'));
  const offlineScript = join(siteFolder, 'offline-maps.js');
  const files = new Map([['/offline-maps.js', await bundleClassicScript('offline-maps')]]);
  writeFileSync(offlineScript, files.get('/offline-maps.js'));
  const builds = new Map();

  async function read(path: string) {
    if (path.endsWith('.html')) {
      if (!builds.has(path)) builds.set(path, buildPage(path, files));
      await builds.get(path);
    }
    return files.get(path);
  }

  const server = createServer(async (request, response) => {
    const path = new URL(request.url, 'http://localhost').pathname.replace(/\/$/, '/index.html');
    try {
      const body = await read(path);
      const missingStatus = path === '/favicon.ico' ? 204 : 404;
      const type = CONTENT_TYPES[extname(path)] ?? 'application/octet-stream';
      response.writeHead(body ? 200 : missingStatus, { 'content-type': type }).end(body);
    } catch (error) {
      response.writeHead(500, { 'content-type': 'text/plain' }).end(String(error));
    }
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  process.env.E2E_URL = `http://127.0.0.1:${server.address().port}`;
  process.env.OFFLINE_MAPS_SCRIPT = offlineScript;

  return () => {
    server.close();
    server.closeAllConnections();
    rmSync(siteFolder, { recursive: true, force: true });
  };
}
