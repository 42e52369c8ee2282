export type { MapSource } from '../element/find-map.js';
export { defineShapeEditorElement, ShapeEditorElement } from '../element/shape-editor-element.js';
