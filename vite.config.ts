import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const fromRoot = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

const demoPages = (): string[] =>
  readdirSync(fromRoot('demo'), { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.html'))
    .map((file) => fromRoot(`demo/${file}`));

/** What the demo and the browser tests' pages have in common. */
export const SHARED_CONFIG = {
  envDir: fromRoot('.'),
  envPrefix: ['VITE_', 'GOOGLE_MAPS_'],
  resolve: {
    // The demo and the tests import the package by name, as its users do.
    alias: [
      { find: /^gmaps-shape-editor$/, replacement: fromRoot('src/entries/index.ts') },
      { find: /^gmaps-shape-editor\/([a-z-]+)(\.js)?$/, replacement: fromRoot('src/entries/$1.ts') },
    ],
  },
};

export default defineConfig(({ command }) => ({
  ...SHARED_CONFIG,
  root: fromRoot('demo'),
  base: './',
  // Otherwise a worker is one file, with every parser in it.
  worker: { format: 'es' as const },
  build: {
    outDir: fromRoot('.cache/demo'),
    emptyOutDir: true,
    rolldownOptions: { input: command === 'build' ? demoPages() : undefined },
  },
  test: {
    root: fromRoot('.'),
    include: ['src/**/*.test.ts', 'demo/**/*.test.ts'],
    testTimeout: 60_000,
    isolate: false,
    pool: 'threads',
    maxWorkers: 2,
  },
}));
