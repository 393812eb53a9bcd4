// @vitest-environment jsdom
import { version } from 'react';
import { expect, it, vi } from 'vitest';
import './cases/index.js';

const from18 = await vi.hoisted(async () => {
  const { createRequire } = await import('node:module');
  const require = createRequire(createRequire(import.meta.filename).resolve('react-18/package.json'));
  return (name: string) => require(name);
});
vi.mock('react', () => from18('react'));
vi.mock('react/jsx-dev-runtime', () => from18('react/jsx-dev-runtime'));
vi.mock('react-dom/client', () => from18('react-dom/client'));
vi.mock('react-dom/server', () => from18('react-dom/server'));

it('runs on React 18', () => expect(version).toMatch(/^18\./));
