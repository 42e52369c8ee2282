// Editing in a browser with real mouse input, beside OpenLayers, Leaflet-Geoman and Terra Draw.
// docs/benchmarks/editing.md gives the method and the options. Tables go to stdout, and progress to stderr.
import { findBrowser } from '../scripts/browser.mjs';
import { EDITORS } from './editing/editors.mjs';
import { printSection } from './editing/report.mjs';
import { measureDrawing } from './editing/rows/drawing.mjs';
import { measureLeaks } from './editing/rows/leaks.mjs';
import { measureMemory } from './editing/rows/memory.mjs';
import { measureMillion } from './editing/rows/million.mjs';
import { measureTransform } from './editing/rows/transform.mjs';
import { measureVertices } from './editing/rows/vertices.mjs';
import { readSettings } from './editing/settings.mjs';
import { startSite } from './editing/site.mjs';

/** Each prints its own tables, and returns its lines of the table of targets. */
const ROWS = {
  vertices: measureVertices,
  transform: measureTransform,
  drawing: measureDrawing,
  memory: measureMemory,
  leaks: measureLeaks,
  million: measureMillion,
};

const tell = (progress) => console.error(`[${Math.round(process.uptime())} s] ${progress}`);

const chosen = readSettings(Object.keys(ROWS));
const executablePath = await findBrowser();
const pages = ['editShape', ...chosen.editors].map((name) => EDITORS[name].page);
const site = await startSite(pages, { minify: !chosen.profileFolder });
const verdicts = [];

for (const name of chosen.rows) {
  try {
    verdicts.push(...(await ROWS[name]({ ...chosen, executablePath, site, tell })));
  } catch (error) {
    console.error(`The row "${name}" failed:`, error);
    process.exitCode = 1;
  }
}
site.close();
if (verdicts.length > 0) printSection('Targets', ['Measure', 'Target', 'Measured', 'Result'], verdicts);
tell('done');
