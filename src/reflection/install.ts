import { addSource } from '../model/store.js';
import { designTypes } from './design-type.js';

/** Lets every model draw on reflect-metadata. Calling it again does nothing. */
export function installReflection(): void {
  addSource('design:type', designTypes);
}
