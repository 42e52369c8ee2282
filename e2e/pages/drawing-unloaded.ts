import * as loader from '@googlemaps/js-api-loader';
import * as drawing from 'gmaps-shape-editor/drawing';

const key = import.meta.env.GOOGLE_MAPS_API_KEY ?? 'offline';

/** Each resolves once `google.maps.Map` is there. */
const loadBy = {
  loader() {
    loader.setOptions({ key });
    return loader.importLibrary('maps');
  },
  script(libraries = '') {
    const src = `https://maps.googleapis.com/maps/api/js?key=${key}&libraries=${libraries}&callback=initMap`;
    document.head.append(Object.assign(document.createElement('script'), { src }));
    return new Promise((initMap) => Object.assign(window, { initMap }));
  },
};

Object.assign(window, { drawing, loader, loadBy, key });
