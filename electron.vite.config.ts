import { resolve } from 'node:path';
import vue from '@vitejs/plugin-vue';
import { defineConfig } from 'electron-vite';

const alias = { '@shared': resolve('src-shared'), '@main': resolve('src-main') };

/** Small pure-JavaScript libraries start faster as one tree-shaken file than from node_modules. */
const BUNDLED_LIBRARIES = ['zod', 'commander', 'saxes', 'csv-parse'];

/** On a slow computer the bundler would greet the user with a table of its own timings. */
const checks = { bundlerTimings: false };

export default defineConfig({
  main: {
    resolve: { alias },
    build: {
      externalizeDeps: { exclude: BUNDLED_LIBRARIES },
      rolldownOptions: {
        input: {
          electron: resolve('src-main/electron/main.ts'),
          cli: resolve('src-main/cli/main.ts'),
        },
        checks,
        output: {
          format: 'cjs',
          // One flat folder, so that import.meta.dirname is out/main in every module.
          chunkFileNames: '[name]-[hash].js',
          // A lazy import becomes a lazy require, which spares starting the ES module loader.
          dynamicImportInCjs: false,
        },
      },
    },
  },
  preload: {
    resolve: { alias },
    build: {
      // A sandboxed preload can require nothing but Electron.
      externalizeDeps: false,
      rolldownOptions: {
        input: { preload: resolve('src-main/electron/preload.ts') },
        checks,
        output: { format: 'cjs' },
      },
    },
  },
  renderer: {
    root: resolve('src-renderer'),
    resolve: { alias: { '@shared': alias['@shared'] } },
    plugins: [vue()],
    build: { minify: true, rolldownOptions: { input: resolve('src-renderer/index.html'), checks } },
  },
});
