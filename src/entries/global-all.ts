import { defineShapeEditorElement } from './element.js';

export * from './element.js';
export * from './formats.js';
export * from './geometry.js';
export * from './global.js';
export * from './operations.js';

defineShapeEditorElement();
