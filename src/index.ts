import { installReflection } from './reflection/install.js';

export * from './lite.js';

installReflection();
