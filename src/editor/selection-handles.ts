import { Handles } from '../controllers/handles.js';
import { isCrowd } from '../controllers/sketches.js';
import { countSharers } from '../shapes/edits/shared-borders.js';
import type { Scene } from './scene.js';
import type { Workspace } from './workspace.js';

export { Highlights } from './highlights.js';

/** The controllers' handles, working for an editor. */
export function createHandles(workspace: Workspace, scene: Scene): Handles {
  const { events, store } = workspace;
  return new Handles(scene.stage, {
    options: () => workspace.options,
    strings: () => workspace.strings,
    snapper: () => workspace.snapper(),
    neighbours: () =>
      workspace.options.sharedBorders
        ? { index: store.index, mayChange: (item) => !item.shape.locked }
        : undefined,
    rankVertex: (position) => (workspace.options.sharedBorders ? countSharers(store.index, position) : 0),
    measure({ edits, angle }, action) {
      const isGroup = edits.length > 1 && !edits[0].draft.splice;
      return action === 'move' || (isGroup && angle === undefined)
        ? undefined
        : workspace.measure(angle ?? edits[0].draft);
    },
    onEngaged: () => {
      workspace.readOverlays();
      scene.renderMarks();
    },
    onInput(edits, action) {
      events.emit('input', {
        get shapes() {
          return edits.map(({ draft }) => draft.shape());
        },
        action,
      });
    },
    onCommit: (update, action) => workspace.commit({ update }, action),
    onRejected: (event) => events.emit('rejected', event),
    // A twin lies over every shape that its own surrounds, and a crowd's over the gaps between them too.
    routeEvent: (item, name, event) =>
      /click|menu/.test(name) || isCrowd(workspace.selection) ? scene.selector.pick(event) : item,
  });
}
