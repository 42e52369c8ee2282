export { buffer } from '../operations/buffer.js';
export { difference, intersection, union } from '../operations/combine.js';
export { split } from '../operations/split.js';
