import fc from 'fast-check';
import GeometryFactory from 'jsts/org/locationtech/jts/geom/GeometryFactory.js';
import GeoJSONReader from 'jsts/org/locationtech/jts/io/GeoJSONReader.js';
import IsValidOp from 'jsts/org/locationtech/jts/operation/valid/IsValidOp.js';
import { expect, test } from 'vitest';
import { pathsOfOverlay } from '../maps/offline.test.support.js';
import { planeOffset } from '../shapes/plane.js';
import { at, box, openEditor, useHeadlessEditors } from './headless.test.support.js';

useHeadlessEditors();

/** The two eastern zones meet in the middle of the western one's side. */
const ZONES = [box('west', 0, 0, 10, 20), box('south', 10, 0, 20, 10), box('north', 10, 10, 20, 20)];
const HOLED = {
  id: 'holed',
  kind: 'polygon',
  parts: [[box(0, 200, 0, 220, 20), box(0, 205, 5, 212, 12)].map(({ parts }) => parts[0][0])],
};
const START = [
  ...ZONES,
  HOLED,
  { id: 'line', kind: 'polyline', path: [at(200, 40), at(210, 50), at(220, 40)] },
];
const isZone = (id) => ZONES.some((zone) => zone.id === id);

const onGrid = (position) => {
  const { x, y } = planeOffset(at(0, 0), position);
  return [x * 1e4, y * 1e4];
};
const reader = new GeoJSONReader(new GeometryFactory());
const isValid = ({ parts }) => {
  // In whole numbers, so that a corner which touches an edge is not taken across it by rounding.
  const exactly = (position) => onGrid(position).map((value) => Math.round(value * 1e6));
  const coordinates = parts.map((rings) => rings.map((ring) => [...ring, ring[0]].map(exactly)));
  return new IsValidOp(reader.read({ type: 'MultiPolygon', coordinates })).isValid();
};

/** Cancels each stretch of border against its twin. What is left of zones without gaps is one closed outline. */
function countOutlines(zones) {
  const rings = zones.map(({ parts }) => parts[0][0].map(onGrid));
  const nameOf = (point) => point.map((value) => Math.round(value * 1e3)).join();
  const edges = new Map();
  for (const ring of rings) {
    ring.forEach((from, index) => {
      const to = ring[(index + 1) % ring.length];
      const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
      const along = ([x, y]) =>
        ((x - from[0]) * (to[0] - from[0]) + (y - from[1]) * (to[1] - from[1])) / length;
      const aside = ([x, y]) =>
        ((x - from[0]) * (to[1] - from[1]) - (y - from[1]) * (to[0] - from[0])) / length;
      const between = rings
        .flat()
        .filter((point) => Math.abs(aside(point)) < 1e-4 && along(point) > 0 && along(point) < length);
      const stops = [...new Set([from, ...between.sort((a, b) => along(a) - along(b)), to].map(nameOf))];
      stops.slice(1).forEach((end, step) => {
        if (!edges.delete(`${end}>${stops[step]}`)) edges.set(`${stops[step]}>${end}`, [stops[step], end]);
      });
    });
  }
  const left = [...edges.values()];
  let outlines = 0;
  for (; left.length; outlines++) {
    for (let index = 0; index >= 0;) {
      const [[, end]] = left.splice(index, 1);
      index = left.findIndex(([start]) => start === end);
    }
  }
  return outlines;
}

const STEPS = {
  grabVertex: ({ user, shape, vertex, near }) => user.grabVertex(shape.id, vertex).moveTo(near),
  grabEdge: ({ user, shape, vertex, near }) =>
    user.grabVertex(shape.id, shape.path ? 0 : vertex, true).moveTo(near),
  grabBody: ({ user, shape, corner, near }) =>
    isZone(shape.id) || user.grabBody(shape.id, corner).moveTo(near),
  dragVertex: (step) => STEPS.grabVertex(step).release(),
  dragEdge: (step) => STEPS.grabEdge(step).release(),
  dragBody: (step) => isZone(step.shape.id) || STEPS.grabBody(step).release(),
  release: ({ user }) => user.release(),
  escape: ({ user }) => user.escape(),
  deleteVertex: ({ user, shape, vertex }) => user.deleteVertex(shape.id, vertex),
  command({ editor, shape, number }) {
    editor.select(shape.id);
    editor.execute(isZone(shape.id) ? 'lock' : ['delete', 'duplicate', 'lock'][number % 3]);
  },
  userUndo: ({ editor }) => editor.execute('undo'),
  undo: ({ editor }) => editor.undo(),
  redo: ({ editor }) => editor.redo(),
  add: ({ editor, number }) => editor.add(box(undefined, 300, number, 310, number + 5)),
  remove: ({ editor, shape }) => isZone(shape.id) || editor.remove(shape.id),
  update: ({ editor, shape, number }) => editor.update(shape.id, { ...shape, type: `type-${number}` }),
  rename: ({ editor, shape, number }) => editor.setProperties(shape.id, { name: number }),
  syncSame: ({ editor }) => editor.syncShapes(structuredClone(editor.getShapes())),
  writeOverlay: ({ editor, shape, near }) =>
    shape.path && editor.getOverlay(shape.id).getPath().push(new google.maps.LatLng(near)),
  spoilCopy: ({ shape }) => (shape.path ?? shape.parts[0][0]).reverse().pop(),
};

const steps = fc.record({
  name: fc.constantFrom(...Object.keys(STEPS), 'dragVertex', 'dragEdge', 'dragVertex'),
  shapeIndex: fc.nat(20),
  number: fc.nat(50),
  offset: fc.tuple(fc.integer({ min: -12, max: 12 }), fc.integer({ min: -12, max: 12 })),
  when: fc.constantFrom('now', 'now', 'now', 'in the next listener'),
  isVetoed: fc.constantFrom(false, false, false, false, true),
});

test('whatever is done, in whatever order, the editor stays true', () => {
  const seen = new Set();
  const holds = (sequence) => {
    let isVetoed = false;
    const options = { sharedBorders: true, historyLimit: Infinity, beforeChange: () => !isVetoed };
    const { editor, user } = openEditor(START, options);
    const replayed = new Map(START.map((shape) => [shape.id, shape]));
    const postponed = [];

    const carryOut = ({ name, shapeIndex, number, offset }) => {
      const shapes = editor.getShapes();
      const shape = shapes[shapeIndex % shapes.length];
      const vertices = shape.path ?? shape.parts[0][0];
      const vertex = number % vertices.length;
      // Zones may be dragged over one another, which is not a gap, so their steps are kept short.
      const [x, y] = onGrid(vertices[vertex]).map(
        (value, axis) => value + offset[axis] / (isZone(shape.id) ? 7 : 1),
      );
      STEPS[name]({ editor, user, shape, vertex, number, corner: { ...vertices[vertex] }, near: at(x, y) });
    };
    editor.addListener('change', ({ added, updated, removed, action }) => {
      seen.add(action);
      for (const { id } of removed) expect(replayed.delete(id)).toBe(true);
      for (const shape of [...added, ...updated]) replayed.set(shape.id, structuredClone(shape));
    });
    editor.addListener('change', () => postponed.length && carryOut(postponed.shift()));

    const check = () => {
      const shapes = editor.getShapes();
      expect(new Map(shapes.map((shape) => [shape.id, shape]))).toEqual(replayed);
      for (const shape of shapes.filter(({ parts }) => parts))
        expect(isValid(shape), `${shape.id} is valid`).toBe(true);
      expect(countOutlines(shapes.filter(({ id }) => isZone(id))), 'outlines of the zones').toBe(1);
      for (const shape of user.isDragging() ? [] : shapes) {
        const asSets = (paths) => paths.map((path) => new Set(path.map((vertex) => JSON.stringify(vertex))));
        const shown = pathsOfOverlay(editor.getOverlay(shape.id));
        // A hole may be wound the other way on the overlay.
        expect(asSets(shown)).toEqual(asSets(shape.parts?.flat() ?? [shape.path]));
        expect(shown[0]).toEqual(shape.path ?? shape.parts[0][0]);
      }
    };
    for (const step of sequence) {
      isVetoed = step.isVetoed;
      if (step.when === 'now') carryOut(step);
      else postponed.push(step);
      check();
    }
    postponed.length = 0;
    user.escape();
    while (editor.undo()) check();
    expect(editor.getShapes()).toStrictEqual(START);
    editor.destroy();
  };
  fc.assert(fc.property(fc.array(steps, { minLength: 1, maxLength: 40, size: 'max' }), holds), {
    seed: 20261219,
    numRuns: 80,
  });
  expect([...seen]).toEqual(
    expect.arrayContaining(['move', 'move-vertex', 'insert-vertex', 'delete-vertex', 'external', 'redo']),
  );
});
