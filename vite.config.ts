import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const fromRoot = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
  resolve: {
    // The demo and the tests import the package by name, as its users do.
    alias: [
      { find: /^gmaps-shape-editor$/, replacement: fromRoot('src/entries/index.ts') },
      { find: /^gmaps-shape-editor\/([a-z]+)$/, replacement: fromRoot('src/entries/$1.ts') },
    ],
  },
  test: { root: fromRoot('.'), include: ['src/**/*.test.ts', 'demo/**/*.test.ts'], testTimeout: 60_000 },
});
