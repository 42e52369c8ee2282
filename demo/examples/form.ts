import { AreaController, type AreaShape } from 'gmaps-shape-editor';
import { createExampleMap } from './example-map.js';

const center = { lat: 39.6, lng: 2.95 };
const map = await createExampleMap(center, 7);
const area = new AreaController(
  map,
  { center, width: 130_000, height: 90_000, rotation: 15 },
  { minSize: 1000, maxSize: 500_000 },
);

const form = document.querySelector('form')!;
const field = (name: string): HTMLInputElement => form.querySelector(`[name=${name}]`)!;

function fillFields({ center, width, height, rotation }: AreaShape): void {
  field('lat').value = center.lat.toFixed(6);
  field('lng').value = center.lng.toFixed(6);
  field('width').value = width.toFixed(0);
  field('height').value = height.toFixed(0);
  field('rotation').value = rotation.toFixed(1);
}

fillFields(area.getShape());
area.addListener('input', ({ shape }) => fillFields(shape));
area.addListener('change', ({ shape }) => fillFields(shape));

for (const name of ['width', 'height', 'rotation']) {
  const input = field(name);
  input.addEventListener('change', () => {
    if (input.reportValidity()) area.setShape({ ...area.getShape(), [name]: input.valueAsNumber });
  });
}

// A real form would go to its server. This one shows what it would send.
form.addEventListener('submit', (event) => {
  event.preventDefault();
  const values = [...new FormData(form)].map(([name, value]) => `${name}=${value}`);
  form.querySelector('output')!.value = `Submitted: ${values.join(', ')}`;
});
