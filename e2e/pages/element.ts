import { importLibrary, setOptions } from '@googlemaps/js-api-loader';
import { defineShapeEditorElement } from 'gmaps-shape-editor/element';

setOptions({ key: import.meta.env.GOOGLE_MAPS_API_KEY ?? 'offline' });

// Each test chooses the order in which the element and the maps arrive.
Object.assign(window, { defineShapeEditorElement, loadMaps: () => importLibrary('maps') });
