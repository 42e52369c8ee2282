// What the benchmark can ask of any editor's page, as `window.subject`.

const SAME_DEGREES = 1e-8;

const differ = (a, b) => Math.abs(a[0] - b[0]) > SAME_DEGREES || Math.abs(a[1] - b[1]) > SAME_DEGREES;

/**
 * `open(scene)` puts the scene's ring on a map. It returns `enter` and `leave`, which switch editing on and off,
 * and `readRing`, which gives the ring that the map now holds, unclosed, as `[lng, lat]` pairs.
 */
export function offerEditor(open) {
  let editor;
  let known;

  window.subject = {
    async load(url) {
      const scene = await (await fetch(url)).json();
      editor = await open(scene);
      known = scene.ring;
      Object.assign(window.subject, { editor });
    },

    /** The call has a task of its own, where the trace sees it as the page's script. */
    call(name, ...args) {
      return new Promise((resolve, reject) => {
        setTimeout(async () => {
          try {
            await editor[name](...args);
            resolve();
          } catch (error) {
            reject(error);
          }
        });
      });
    },

    /** How the ring differs from what it was when this was last asked. */
    takeChanges() {
      const ring = editor.readRing();
      const added = ring.length - known.length;
      const moved = added ? [] : ring.filter((vertex, index) => differ(vertex, known[index]));
      known = ring;
      return { added, movedCount: moved.length, movedTo: moved[0] };
    },
  };
}
