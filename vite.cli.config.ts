import { defineConfig } from 'vite';

export default defineConfig({
  publicDir: false,
  build: { ssr: 'src/cli/evenload.ts', outDir: 'dist/cli', target: 'node20' },
  // Only highs is installed with the package, since it finds its wasm beside itself.
  ssr: { noExternal: true, external: ['highs'] },
});
