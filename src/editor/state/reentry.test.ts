// The application may call the editor from any of its own functions that the editor calls.
import { describe, expect, test } from 'vitest';
import { pathsOfOverlay } from '../../maps/offline.test.support.js';
import { at, box, openEditor, useHeadlessEditors } from '../headless.test.support.js';

useHeadlessEditors();
const [A, B, C] = [box('a', 0, 0, 10, 10), box('b', 20, 0, 30, 10), box('c', 40, 0, 50, 10)];
const shown = (editor, id) => pathsOfOverlay(editor.getOverlay(id));

/** A function that does its work on the call after `arm`, and otherwise only gives the answer. */
function trap(answer) {
  let work;
  const spring = () => {
    const once = work;
    work = undefined;
    once?.();
    return answer;
  };
  return { spring, arm: (next) => (work = next) };
}

const CALLS = {
  remove: (editor) => editor.remove('a'),
  update: (editor) => editor.update('a', box('a', 0, 0, 5, 5)),
  add: (editor) => editor.add(C),
  setId: (editor) => editor.setId('a', 'z'),
  setShapes: (editor) => editor.setShapes([A, C]),
  syncShapes: (editor) => editor.syncShapes([box('a', 1, 1, 5, 5), C]),
  undo: (editor) => editor.undo(),
  clearHistory: (editor) => editor.clearHistory(),
  duplicate: (editor) => editor.execute('duplicate'),
};
const CHANGES = {
  'a drag': ({ user }, arm) => {
    user.grabVertex('a', 0).moveTo(at(-3, -3));
    arm();
    user.release();
  },
  'an undo': ({ state, gate }, arm) => {
    arm();
    gate.propose(state.history.planFor('undo'), 'undo', { history: 'undo' });
  },
};
const HOOKS = { canEdit: true, validate: undefined, beforeChange: true };

describe.each(Object.keys(HOOKS))('from %s', (hook) => {
  function open() {
    const { spring, arm } = trap(HOOKS[hook]);
    const opened = openEditor([A, B], { [hook]: spring });
    opened.editor.select('a');
    opened.user.grabVertex('a', 2, true).moveTo(at(5, 15)).release();
    return { ...opened, arm };
  }
  const changes = Object.keys(CHANGES).filter((change) => hook !== 'validate' || change === 'a drag');

  test.each(changes.flatMap((change) => Object.keys(CALLS).map((call) => [call, change])))(
    '%s during %s leaves events, overlays and history true',
    (call, change) => {
      const opened = open();
      const { editor, arm } = opened;
      const replayed = new Map(editor.getShapes().map((shape) => [shape.id, shape]));
      editor.addListener('change', ({ added, updated, previous, removed }) => {
        for (const shape of [...previous, ...removed]) expect(replayed.get(shape.id)).toEqual(shape);
        for (const { id } of removed) replayed.delete(id);
        for (const shape of [...added, ...updated]) replayed.set(shape.id, shape);
      });
      const check = () => {
        expect(new Map(editor.getShapes().map((shape) => [shape.id, shape]))).toEqual(replayed);
        for (const { id, parts } of editor.getShapes()) expect(shown(editor, id)).toEqual(parts[0]);
      };
      CHANGES[change](opened, () => arm(() => CALLS[call](editor)));
      check();
      while (editor.undo()) check();
      if (!['setId', 'setShapes', 'syncShapes', 'clearHistory'].includes(call))
        expect(editor.getShapes()).toEqual([A, B]);
    },
  );

  test.each(changes)('destroy during %s is the end', (change) => {
    const opened = open();
    const { editor, arm } = opened;
    const before = editor.getShapes();
    CHANGES[change](opened, () => arm(() => editor.destroy()));
    expect([editor.getShapes(), editor.canUndo(), editor.canRedo()]).toEqual([before, false, false]);
  });
});

test('a shape that a listener removes, as update ends its drag, stays removed', () => {
  const { editor, user, actions } = openEditor([A]);
  user.grabVertex('a', 2).moveTo(at(15, 15));
  editor.addListener('input', () => editor.remove('a'));
  editor.update('a', box('a', 0, 0, 5, 5));
  expect([editor.getShapes(), actions()]).toEqual([[], ['update', 'remove']]);
});

test('execute is false for a change that beforeChange has overtaken', () => {
  const { editor, refusals } = openEditor([A], {
    beforeChange: async () => editor.update('a', box('a', 0, 0, 5, 5)),
  });
  editor.select('a');
  expect([editor.execute('delete'), refusals()]).toEqual([false, ['superseded']]);
});

test('input has the id and the name that a shape gets during its drag', () => {
  const { editor, user } = openEditor([A]);
  const heard = [];
  editor.addListener('input', ({ shapes }) => heard.push(...shapes));
  user.grabVertex('a', 2).moveTo(at(15, 15));
  editor.setId('a', 7);
  editor.setProperties(7, { name: 'Seven' });
  user.moveTo(at(16, 16)).release();
  expect(heard.at(-1)).toEqual(editor.getShape(7));
});
