import { brand } from '../result/brand.js';

/** A value that is to be sent does not have the shape of its class. The message never holds a part of the value. */
export class ShapeError extends TypeError {
  override name = 'ShapeError';
}
brand(ShapeError, 'ShapeError');
