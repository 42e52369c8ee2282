import * as drawing from 'gmaps-shape-editor/drawing';

Object.assign(window, { drawing });
