import { defineConfig } from 'vitest/config';

export default defineConfig({
  // Without the alias, graphql loads once as ESM and once as CommonJS, and its instanceof checks fail.
  resolve: { alias: [{ find: /^graphql$/, replacement: 'graphql/index.js' }] },
  test: {
    testTimeout: 30_000,
    hookTimeout: 60_000,
    projects: [{ extends: true, test: { name: 'unit', include: ['tests/unit/**/*.test.ts'] } }],
  },
});
