export * from './drawing.js';
export * from './index.js';
