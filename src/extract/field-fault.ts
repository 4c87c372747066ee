import { VeolaError } from '../model/errors.js';

/** A field is wrong as written, or the page lacks what it requires. */
export class FieldFault extends VeolaError {
  override name = 'FieldFault';

  constructor(
    readonly path: string,
    readonly detail: string,
  ) {
    super(`${path}: ${detail}`);
  }
}
