import { byId } from './elements.js';

const PARAMETER = 'mapId';
const NONE = 'none';

/** False with `?mapId=none` in the address. */
export const usesMapId = (): boolean => new URLSearchParams(location.search).get(PARAMETER) !== NONE;

/** A map gets its ID when it is made, so the switch loads the page again. */
export function startMapIdSwitch(): void {
  const control = byId<HTMLInputElement>('map-id');
  control.checked = usesMapId();
  control.onchange = () => {
    const address = new URL(location.href);
    if (control.checked) address.searchParams.delete(PARAMETER);
    else address.searchParams.set(PARAMETER, NONE);
    location.replace(address);
  };
}
