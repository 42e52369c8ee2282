import { describe, expect, test, vi } from 'vitest';
import { pathsOfOverlay } from '../../maps/offline.test.support.js';
import { at, box, openEditor, useHeadlessEditors } from '../headless.test.support.js';

useHeadlessEditors();

const [A, B] = [box('a', 0, 0, 10, 10), box('b', 10, 0, 20, 10)];
const cornerOf = (editor, id) => editor.getShape(id).parts[0][0][2];
const shownCornerOf = (editor, id) => pathsOfOverlay(editor.getOverlay(id))[0][2];
const dragCorner = (user, id, to = at(12, 15)) => user.grabVertex(id, 2).moveTo(to).release();
const named = (shape, name) => ({ ...shape, properties: { name } });

/** A `beforeChange` that answers when the test says so. */
function slowServer() {
  const waiting = [];
  const beforeChange = vi.fn(() => new Promise((resolve, reject) => waiting.push({ resolve, reject })));
  const reply = (how) => async (value) => {
    waiting.shift()[how](value);
    await Promise.resolve();
  };
  return { beforeChange, answer: reply('resolve'), fail: reply('reject') };
}

describe('permission', () => {
  test.each([{ readOnly: true }, { canEdit: () => false }])(
    'with %o the user changes nothing, and code still does',
    (options) => {
      const { editor, user, actions } = openEditor([A], options);
      editor.add(B);
      editor.select(['a', 'b']);
      editor.execute('copy');
      dragCorner(user, 'a');
      for (const command of ['delete', 'duplicate', 'paste', 'lock', 'undo'])
        expect(editor.execute(command)).toBe(false);
      for (const mode of ['polygon', 'merge']) editor.setMode(mode);
      expect([editor.getMode(), editor.undo(), actions()]).toEqual(['select', true, ['add', 'undo']]);
    },
  );

  test('canEdit holds for a neighbour, and for each shape of a selection', () => {
    const { editor, user, refusals } = openEditor([A, B], {
      sharedBorders: true,
      canEdit: ({ id }) => id === 'a',
    });
    dragCorner(user, 'a');
    expect(refusals()).toEqual(['lockedNeighbour']);
    editor.select(['a', 'b']);
    editor.execute('delete');
    expect(editor.getShapes()).toEqual([B]);
  });
});

describe('veto', () => {
  test('a change shows while it is pending, holds other edits back, and counts only once allowed', async () => {
    const server = slowServer();
    const { editor, user, actions, refusals } = openEditor([A, B], { beforeChange: server.beforeChange });
    dragCorner(user, 'a');
    expect(server.beforeChange.mock.calls[0][0]).toMatchObject({ action: 'move-vertex', previous: [A] });
    expect([cornerOf(editor, 'a'), shownCornerOf(editor, 'a')]).toEqual([at(10, 10), at(12, 15)]);
    editor.select('b');
    dragCorner(user, 'b');
    expect([editor.execute('delete'), editor.getState().isPending, refusals()]).toEqual([
      false,
      true,
      ['pending', 'pending'],
    ]);
    await server.answer();
    expect([cornerOf(editor, 'a'), actions()]).toEqual([at(12, 15), ['move-vertex']]);
    expect(editor.getOverlay('a').get('strokeOpacity')).toBe(1);
  });

  const EDITS = {
    gesture: ({ user }) => dragCorner(user, 'a'),
    ...Object.fromEntries(
      ['delete', 'duplicate', 'lock', 'undo', 'redo'].map((name) => [
        name,
        ({ editor }) => editor.execute(name),
      ]),
    ),
  };
  test.each(Object.keys(EDITS))('a refused %s leaves no trace, however it is refused', async (name) => {
    const server = slowServer();
    const opened = openEditor([A]);
    const { editor, refusals, events } = opened;
    editor.add(B);
    editor.setProperties('b', { name: 'B' });
    editor.undo();
    editor.select('a');
    events.length = 0;
    for (const [beforeChange, reply] of [
      [() => false],
      [server.beforeChange, () => server.answer('Too far')],
      [server.beforeChange, () => server.fail(new Error('offline'))],
    ]) {
      editor.setOptions({ beforeChange });
      EDITS[name](opened);
      await reply?.();
      expect([editor.getShapes(), shownCornerOf(editor, 'a')]).toEqual([[A, B], at(10, 10)]);
    }
    expect([events.length, refusals(), events[1].reason]).toEqual([
      3,
      ['vetoed', 'custom', 'vetoed'],
      'Too far',
    ]);
    expect([editor.redo(), editor.redo(), editor.getShape('b')]).toEqual([true, false, named(B, 'B')]);
    expect([editor.undo(), editor.undo(), editor.undo()]).toEqual([true, true, false]);
  });

  test('the application may write while it is asked: a name joins the change, and other geometry ends it', async () => {
    const server = slowServer();
    const { editor, user, refusals } = openEditor([A, B], { beforeChange: server.beforeChange });
    dragCorner(user, 'a');
    editor.syncShapes([named(A, 'Renamed'), B]);
    await server.answer(true);
    expect([cornerOf(editor, 'a'), editor.getShape('a').properties]).toEqual([
      at(12, 15),
      { name: 'Renamed' },
    ]);

    dragCorner(user, 'a', at(13, 13));
    editor.syncShapes([box('a', 0, 0, 5, 5), B]);
    await server.answer(true);
    expect([cornerOf(editor, 'a'), shownCornerOf(editor, 'a'), refusals()]).toEqual([
      at(5, 5),
      at(5, 5),
      ['superseded'],
    ]);
  });

  test.each(Object.keys(EDITS))(
    'a store that has the %s before the verdict leaves the same history',
    async (name) => {
      const [early, late] = [slowServer(), slowServer()].map((server) => {
        const opened = openEditor([A, B]);
        opened.editor.select('a');
        dragCorner(opened.user, 'a', at(11, 11));
        dragCorner(opened.user, 'a', at(10, 11));
        opened.editor.undo();
        opened.editor.setOptions({ beforeChange: server.beforeChange });
        return { ...opened, server };
      });
      EDITS[name](late);
      await late.server.answer(true);
      EDITS[name](early);
      early.editor.syncShapes(late.editor.getShapes());
      await early.server.answer(true);
      const walk = ({ editor, refusals }) => [
        refusals(),
        editor.getState(),
        ...['undo', 'undo', 'redo', 'redo', 'redo'].map((step) => [editor[step](), editor.getShapes()]),
      ];
      expect(walk(early)).toEqual(walk(late));
    },
  );

  test('a change that a store has taken, and the server then refuses, leaves nothing to undo', async () => {
    const server = slowServer();
    const { editor, user, refusals } = openEditor([A], { beforeChange: server.beforeChange });
    dragCorner(user, 'a');
    editor.syncShapes(server.beforeChange.mock.calls[0][0].updated);
    await server.answer(false);
    expect([refusals(), editor.canUndo()]).toEqual([['vetoed'], false]);
  });

  test('a reply that brings the change itself is no refusal, and an answer after destroy does nothing', async () => {
    const server = slowServer();
    const { editor, user, actions, refusals } = openEditor([A], { beforeChange: server.beforeChange });
    dragCorner(user, 'a');
    editor.syncShapes(server.beforeChange.mock.calls[0][0].updated);
    await server.answer(true);
    dragCorner(user, 'a', at(30, 30));
    editor.destroy();
    await server.answer(true);
    expect([cornerOf(editor, 'a'), actions(), refusals()]).toEqual([at(12, 15), ['sync'], []]);
  });
});

describe('syncShapes', () => {
  test('what has not changed keeps its overlay, selection, history and drag', () => {
    const { editor, user, events } = openEditor([A, B]);
    const overlay = editor.getOverlay('a');
    editor.select('a');
    dragCorner(user, 'a');
    user.grabVertex('a', 0).moveTo(at(-5, -5));
    const C = box('c', 30, 0, 40, 10);
    editor.syncShapes([C, named(structuredClone(editor.getShape('a')), 'Renamed')]);
    expect(events.at(-1)).toMatchObject({ action: 'sync', added: [C], removed: [B], updated: [{ id: 'a' }] });
    user.release();
    expect(editor.getShape('a').parts[0][0][0]).toEqual(at(-5, -5));
    while (editor.undo());
    expect([editor.getShapes(), editor.getSelection()]).toEqual([[C, named(A, 'Renamed')], ['a']]);
    expect(editor.getOverlay('a')).toBe(overlay);
  });

  test('neither undo nor redo reverts it', () => {
    const { editor, user } = openEditor([A, B]);
    const [newA, newB] = [box('a', 0, 0, 3, 3), box('b', 50, 50, 60, 60)];
    dragCorner(user, 'a');
    editor.remove('b');
    editor.add(box('c', 0, 0, 1, 1));
    editor.undo();
    editor.syncShapes([newA, newB, box('c', 0, 0, 2, 2)]);
    expect([editor.canUndo(), editor.canRedo()]).toEqual([false, false]);
  });

  test('the same list again is no change, even with shapes that have no id or the same one', () => {
    const list = [{ ...A, id: undefined }, B, { ...A, id: 'b' }];
    const { editor, events } = openEditor(list);
    editor.syncShapes(structuredClone(list));
    expect(events).toEqual([]);
  });
});

test('what a style function returns is shown and never stored', () => {
  const style = (shape, { selected }) => ({ fillColor: selected ? 'gold' : undefined });
  const own = { ...A, style: { strokeColor: 'green', fillColor: 'green' } };
  const { editor } = openEditor([own], { style });
  editor.select('a');
  expect(['fillColor', 'strokeColor'].map((key) => editor.getOverlay('a').get(key))).toEqual([
    'gold',
    'green',
  ]);
  editor.select(null);
  expect([editor.getOverlay('a').get('fillColor'), editor.getShapes()]).toEqual(['green', [own]]);
});
