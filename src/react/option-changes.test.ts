import { expect, test } from 'vitest';
import { OptionChanges } from './option-changes.js';

const street = (lat) => [
  { lat, lng: 10 },
  { lat, lng: 11 },
];

class LatLng {
  #position;

  constructor(lat, lng) {
    this.#position = { lat, lng };
  }

  toJSON() {
    return { ...this.#position };
  }
}

test('literals that a render makes anew are no change', () => {
  const changes = new OptionChanges();
  const render = () => ({ theme: { size: 12 }, snap: { to: [street(59), [new LatLng(1, 2)]] } });
  expect(changes.next(render())).toEqual(render());
  expect(changes.next(render())).toBeUndefined();
});

test('only what differs is passed on, and an option that has gone is reset', () => {
  const changes = new OptionChanges();
  changes.next({ box: false, move: false, snap: { to: [street(59)] } });
  const snap = { to: [street(60)] };
  expect(changes.next({ move: false, snap })).toStrictEqual({ box: undefined, snap });
});

test('LatLngs differ by their numbers, and other instances by identity', () => {
  class Overlay {}
  const changes = new OptionChanges();
  const isChange = (target) => changes.next({ snap: { to: [target] } }) !== undefined;
  const overlay = new Overlay();
  const targets = [[new LatLng(1, 2)], [new LatLng(1, 3)], overlay, overlay, new Overlay()];
  expect(targets.map(isChange)).toEqual([true, true, true, false, true]);
});

test('a new custom snap is used without being a change', () => {
  const changes = new OptionChanges();
  const { snap } = changes.next({ snap: { custom: () => null } });
  expect(changes.next({ snap: { custom: ({ lng }) => ({ lat: 0, lng }) } })).toBeUndefined();
  expect(snap.custom({ lat: 5, lng: 6 })).toEqual({ lat: 0, lng: 6 });
});
