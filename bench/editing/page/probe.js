// A classic script of its own, so that the trace can tell its callbacks from an editor's by their URL.
(() => {
  let drawingDepth = 0;

  /** Runs some of the map's own work between two marks in the trace. */
  function timeDrawing(draw) {
    if (drawingDepth++ === 0) console.timeStamp('drawing:start');
    try {
      return draw();
    } finally {
      if (--drawingDepth === 0) console.timeStamp('drawing:end');
    }
  }

  function countAsDrawing(owner, ...methodNames) {
    for (const name of methodNames) {
      const method = owner[name];
      if (!method) throw new Error(`The map has no method ${name} to time.`);
      owner[name] = function (...args) {
        return timeDrawing(() => method.apply(this, args));
      };
    }
  }

  /** Wraps an editor's callback that the map calls while it draws, to give that time back to the editor. */
  function countAsEditor(callback) {
    return function (...args) {
      const depth = drawingDepth;
      if (depth === 0) return callback.apply(this, args);
      drawingDepth = 0;
      console.timeStamp('editor:start');
      try {
        return callback.apply(this, args);
      } finally {
        console.timeStamp('editor:end');
        drawingDepth = depth;
      }
    };
  }

  const requestMapFrame = (callback) => requestAnimationFrame((time) => timeDrawing(() => callback(time)));

  /**
   * One frame for an editor to answer, one for the map to draw the answer, and then any timers. It reports through
   * a DevTools binding, since a promise would add a microtask that could not be told from an editor's.
   */
  function settle(lingerMs) {
    const report = () => window.reportSettled('');
    requestAnimationFrame(() => requestAnimationFrame(() => setTimeout(report, lingerMs)));
  }

  window.probe = { timeDrawing, countAsDrawing, countAsEditor, requestMapFrame, settle };
})();
