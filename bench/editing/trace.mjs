// Reads processor time from a Chromium trace. Its thread clock stands still while other programs run.

export const TRACE_CATEGORIES = ['-*', 'devtools.timeline', 'v8.execute'];
export const PHASE_MARK = 'phase:';

/** Every way into the page's script: handlers, frame callbacks, timers and observers are all function calls. */
const SCRIPT_EVENTS = new Set(['FunctionCall', 'RunMicrotasks', 'v8.compileModule', 'v8.evaluateModule']);

/** How each of the probe's marks changes the depth in script and in drawing. */
const MARKS = {
  'drawing:start': { drawing: 1 },
  'drawing:end': { drawing: -1 },
  'editor:start': { drawing: -1, script: 1 },
  'editor:end': { drawing: 1, script: -1 },
};

const messageOf = (event) => (event.name === 'TimeStamp' ? event.args.data.message : '');
/** Playwright's own listeners have no URL. */
const isBenchmarks = ({ name, args }) =>
  name === 'FunctionCall' && (!args.data.url || args.data.url.endsWith('/probe.js'));

/** The moments at which the thread enters or leaves script, drawing or a phase, in order. */
function boundariesOf(events) {
  const { pid, tid } = events.find((event) => messageOf(event).startsWith(PHASE_MARK));
  const boundaries = [];
  for (const event of events) {
    if (event.pid !== pid || event.tid !== tid) continue;
    const message = messageOf(event);
    const at = event.tts;
    if (message && at === undefined) throw new Error("This browser's trace has no thread clock.");
    if (message.startsWith(PHASE_MARK)) {
      boundaries.push({ at, phase: message.slice(PHASE_MARK.length) });
    } else if (message in MARKS) {
      boundaries.push({ at, ...MARKS[message] });
    } else if (SCRIPT_EVENTS.has(event.name) && event.tdur && !isBenchmarks(event)) {
      boundaries.push({ at, script: 1 }, { at: at + event.tdur, script: -1 });
    }
  }
  return boundaries.sort((a, b) => a.at - b.at);
}

/** Returns `{ name, script, drawing }` in ms for each phase. A phase lasts until the next one's mark. */
export function readPhases(events) {
  const phases = [];
  let scriptDepth = 0;
  let drawingDepth = 0;
  let previous = 0;
  for (const { at, phase, script = 0, drawing = 0 } of boundariesOf(events)) {
    const current = phases.at(-1);
    const ms = (at - previous) / 1000;
    if (current && drawingDepth > 0) current.drawing += ms;
    else if (current && scriptDepth > 0) current.script += ms;
    if (phase !== undefined) phases.push({ name: phase, script: 0, drawing: 0 });
    scriptDepth += script;
    drawingDepth += drawing;
    previous = at;
  }
  return phases;
}
