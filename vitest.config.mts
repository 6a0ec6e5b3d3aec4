import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import vue from '@vitejs/plugin-vue';
import { defineConfig } from 'vitest/config';
import { SlowestFirst } from './tests/support/slowest-first.mts';

export default defineConfig({
  plugins: [vue()],
  resolve: { alias: { '@shared': resolve('src-shared'), '@main': resolve('src-main') } },
  test: {
    include: ['tests/**/*.test.ts'],
    globalSetup: 'tests/support/global-setup.ts',
    // Vitest keeps one core for itself, which on two cores would be half the machine.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    sequence: { sequencer: SlowestFirst },
    // These only catch a hang. A busy machine must not fail a test.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 20_000 } },
  },
});
