import { vi } from 'vitest';
import { agreesWithClassValidator } from './differential.ts';

vi.mock('class-validator', () => import('class-validator-014'));

agreesWithClassValidator();
