import { hideSecrets } from '../model/secrets.js';
import { addSource } from '../model/store.js';
import { designTypes } from './design-type.js';
import { mappedTypes, watchMappedTypes } from './mapped-types.js';
import { transformerDecorators } from './transformer/source.js';

/** Lets every model draw on reflect-metadata and class-transformer. Calling it again does nothing. */
export function installReflection(): void {
  addSource('mapped-types', mappedTypes);
  addSource('design:type', designTypes);
  addSource('class-transformer', transformerDecorators);
  // class-transformer has no registration hook, so any class may have an `@Exclude()`.
  hideSecrets();
  watchMappedTypes();
}
