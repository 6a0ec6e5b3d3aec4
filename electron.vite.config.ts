import { resolve } from 'node:path';
import vue from '@vitejs/plugin-vue';
import { defineConfig } from 'electron-vite';

const alias = { '@shared': resolve('src-shared'), '@main': resolve('src-main') };

/** A library in `devDependencies` is bundled, so its licence has to travel with the build. */
const license = { fileName: 'licences.md' };

/** On a slow computer the bundler would greet the user with a table of its own timings. */
const checks = { bundlerTimings: false };

export default defineConfig({
  main: {
    resolve: { alias },
    build: {
      license,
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
    build: {
      minify: true,
      // The window loads from this computer, so advice on downloads would only alarm a new user.
      chunkSizeWarningLimit: 1500,
      license,
      rolldownOptions: { input: resolve('src-renderer/index.html'), checks },
    },
  },
});
