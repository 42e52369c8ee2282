import { MVCObject } from '../core/mvc-object.js';
import { Size } from '../core/point.js';
import { InvalidValueError } from '../errors.js';

export class MapTypeRegistry extends MVCObject {}

/** It can be registered and chosen. There are no tiles for its styles to change. */
export class StyledMapType extends MVCObject {
  readonly tileSize = new Size(256, 256);

  constructor(styles: unknown, options?: google.maps.StyledMapTypeOptions | null) {
    super();
    if (styles != null && !Array.isArray(styles)) throw new InvalidValueError('StyledMapType: not an Array');
    Object.assign(this, options);
  }
}
