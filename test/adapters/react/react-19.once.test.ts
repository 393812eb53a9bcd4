// @vitest-environment jsdom
import { version } from 'react';
import { expect, it } from 'vitest';
import './cases/index.js';

it('runs on React 19', () => expect(version).toMatch(/^19\./));
