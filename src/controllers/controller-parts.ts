import type { Overlay, Writer } from '../maps/overlays/overlay.js';
import type { Patching } from '../shapes/history.js';
import type { withExactTouches } from '../shapes/rules/exact-touches.js';
import type { RuleCheck } from '../shapes/rules/rules.js';
import type { Shape } from '../shapes/types.js';
import type { COARSE_OUTLINES } from './gestures/coarse-outlines.js';
import type { HandleSet } from './handles/handles.js';

/** The code that differs between controllers. Each subclass names its own, so an application downloads no other. */
export interface ControllerParts {
  handles: HandleSet;
  createWriter(overlay: Overlay): Writer;
  checks: readonly RuleCheck[];
  patching: Patching;
  /** For polygons and polylines, which can have many vertices. */
  coarse?: typeof COARSE_OUTLINES;
  /** For a `Circle`, which cannot show a sector. */
  showableOn?(overlay: Overlay, shape: Shape): Shape;
  /** For polygons, whose rings can touch. */
  withExactTouches?: typeof withExactTouches;
}
