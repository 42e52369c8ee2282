// Stands in for an application's server: it is slow, it has rules of its own, and it answers with all the zones.
import { formatArea, type ChangeEvent, type Shape, type ShapeId } from 'gmaps-shape-editor';
import { shapeArea } from 'gmaps-shape-editor/geometry';

const DELAY = 700;
const MAX_AREA = 1.5e9;

export const FIRST_ZONES: Shape[] = [
  {
    id: 'palma',
    kind: 'circle',
    center: { lat: 39.6, lng: 2.66 },
    radius: 11_000,
    properties: { name: 'Palma', isUnderContract: true },
  },
  {
    id: 'inca',
    kind: 'polygon',
    parts: [
      [
        [
          { lat: 39.83, lng: 2.88 },
          { lat: 39.83, lng: 3.1 },
          { lat: 39.66, lng: 3.1 },
          { lat: 39.66, lng: 2.88 },
        ],
      ],
    ],
    properties: { name: 'Inca' },
  },
  {
    id: 'manacor',
    kind: 'polygon',
    parts: [
      [
        [
          { lat: 39.62, lng: 3.02 },
          { lat: 39.62, lng: 3.34 },
          { lat: 39.4, lng: 3.12 },
        ],
      ],
    ],
    properties: { name: 'Manacor' },
  },
];

const zones = new Map(FIRST_ZONES.map((zone) => [zone.id, zone]));
let zonesNamed = 0;

const travel = (): Promise<void> => new Promise((resolve) => setTimeout(resolve, DELAY));
const allZones = (): Shape[] => structuredClone([...zones.values()]);

export async function saveChange({
  added,
  updated,
  removed,
}: ChangeEvent): Promise<{ zones: Shape[]; refusal?: string }> {
  await travel();
  const changed = [...added, ...updated];
  if (changed.some((zone) => shapeArea(zone) > MAX_AREA)) {
    return {
      zones: allZones(),
      refusal: `Our vans cannot cover more than ${formatArea(MAX_AREA, { locale: 'en' })}`,
    };
  }
  for (const { id } of removed) zones.delete(id);
  for (const zone of changed) {
    const properties = zones.get(zone.id)?.properties ??
      zone.properties ?? { name: `New zone ${++zonesNamed}` };
    zones.set(zone.id, { ...zone, properties });
  }
  return { zones: allZones() };
}

export async function renameZone(id: ShapeId, name: string): Promise<Shape[]> {
  await travel();
  const zone = zones.get(id);
  if (zone) zones.set(id, { ...zone, properties: { ...zone.properties, name } });
  return allZones();
}
