// What only the options `trace` and `edgeLengths` need.
export { Tracer } from '../../pen/tracer.js';
export { EdgeLengths } from './edge-lengths.js';
