// Bundles each editor's page as an application would, and serves it on this machine.
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'vite';

const inPages = (file) => fileURLToPath(new URL(`page/${file}`, import.meta.url));

const CONTENT_TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
};
/** Without these, the page's clock has steps of 100 µs. */
const ISOLATION = {
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
};

const isOfflineMap = (file) => file.includes('/src/testing/offline/');

/** Marks what the offline map times as drawing, and the frame loop with which it pans during a drag. */
const traceOfflineDrawing = {
  name: 'trace-offline-drawing',
  enforce: 'pre',
  resolveId: (source, importer) =>
    source.endsWith('/counters.js') && isOfflineMap(importer) ? inPages('traced-counters.js') : null,
  transform: (code, file) =>
    isOfflineMap(file) ? code.replaceAll('requestAnimationFrame(', 'window.probe.requestMapFrame(') : null,
};

/** Returns the page's files, as `[name, content]`. */
async function bundle(page, minify) {
  const { output } = await build({
    configFile: false,
    root: inPages(''),
    base: `/${page}/`,
    logLevel: 'error',
    plugins: [traceOfflineDrawing],
    // Preloading adds link elements, which would be counted as left behind by the editor.
    build: {
      write: false,
      modulePreload: false,
      minify,
      target: 'es2022',
      rolldownOptions: { input: inPages(`${page}.js`) },
    },
  });
  const styles = output.filter(({ fileName }) => fileName.endsWith('.css'));
  const html = [
    '<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">',
    ...styles.map(({ fileName }) => `<link rel="stylesheet" href="${fileName}">`),
    '<body style="margin: 0"><div id="map" style="height: 100vh"></div>',
    '<script src="/probe.js"></script>',
    `<script type="module" src="${output.find(({ isEntry }) => isEntry).fileName}"></script>`,
  ];
  return [
    ['index.html', html.join('\n')],
    ...output.map((file) => [file.fileName, file.code ?? file.source]),
  ];
}

export async function startSite({ minify }) {
  const files = new Map([['/probe.js', readFileSync(inPages('probe.js'))]]);
  const server = createServer(({ url }, response) => {
    const headers = { ...ISOLATION, 'content-type': CONTENT_TYPES[extname(url)] ?? 'text/plain' };
    response.writeHead(files.has(url) ? 200 : 404, headers).end(files.get(url));
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));

  return {
    /** A page is bundled when it is first asked for. */
    async urlOf(page) {
      const path = `/${page}/index.html`;
      const made = files.has(path) ? [] : await bundle(page, minify);
      for (const [name, content] of made) files.set(`/${page}/${name}`, content);
      return `http://127.0.0.1:${server.address().port}${path}`;
    },
    /** Returns the path from which a page can fetch the scene: much quicker than passing it as an argument. */
    offerScene(scene) {
      files.set('/scene.json', JSON.stringify(scene));
      return '/scene.json';
    },
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
