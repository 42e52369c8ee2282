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

  /** One frame for an editor to answer, one for the map to draw the answer, and then any timers. */
  function settle(lingerMs) {
    return new Promise((resolve) => {
      requestAnimationFrame(() => requestAnimationFrame(() => setTimeout(resolve, lingerMs)));
    });
  }

  window.probe = { timeDrawing, countAsDrawing, settle };
})();
