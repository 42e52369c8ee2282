export { buffer } from '../operations/buffer.js';
export { difference, intersection, union } from '../operations/combine.js';
export { split } from '../operations/split.js';
export { joinLines } from '../operations/join-lines.js';
