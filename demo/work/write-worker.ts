import type { Shape } from 'gmaps-shape-editor';
import { writeShapes } from 'gmaps-shape-editor/formats';

self.onmessage = ({ data }: MessageEvent<Shape[]>) => self.postMessage(writeShapes(data, 'geojson'));
