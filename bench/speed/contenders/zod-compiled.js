import { z } from 'zod';
import { shapesWith } from './zod.js';

export const shapes = shapesWith((schema) => z.compile(schema));
