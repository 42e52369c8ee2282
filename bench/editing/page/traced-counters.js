// Takes the place of the offline map's counters, so that what it times as drawing is marked in the trace.
export * from '../../../src/testing/offline/counters.ts';
export const { timeDrawing } = window.probe;
