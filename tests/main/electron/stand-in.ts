import { EventEmitter } from 'node:events';
import { readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { pathToFileURL } from 'node:url';
import { runInNewContext } from 'node:vm';
import type { BrowserWindowConstructorOptions } from 'electron';
import { vi } from 'vitest';
import type { Bridge } from '@shared/api';

type Handler = (...args: unknown[]) => unknown;

/** Emits an event as Electron does, and says whether a listener prevented it. */
export function isPrevented(emitter: EventEmitter, name: string, ...args: unknown[]) {
  const preventDefault = vi.fn();
  emitter.emit(name, { preventDefault }, ...args);
  return preventDefault.mock.calls.length > 0;
}

function createSession() {
  return {
    setPermissionRequestHandler: vi.fn(),
    setPermissionCheckHandler: vi.fn(),
    setDevicePermissionHandler: vi.fn(),
    setSpellCheckerLanguages: vi.fn(),
    setSpellCheckerEnabled: vi.fn(),
    webRequest: { onBeforeRequest: vi.fn() },
  };
}

/** As much of Electron as the host uses. Whatever passes between processes is structured-cloned. */
export function createStandIn(isFirstInstance: boolean) {
  const ready = Promise.withResolvers<void>();
  const handlers = new Map<string, Handler>();
  const windows: BrowserWindow[] = [];
  const defaultSession = createSession();
  const printer = { failure: '' };

  const app = Object.assign(new EventEmitter(), {
    isPackaged: false,
    whenReady: () => ready.promise,
    requestSingleInstanceLock: vi.fn(() => isFirstInstance),
    getPath: () => tmpdir(),
    setPath: vi.fn(),
    exit: vi.fn(),
    quit() {
      if (!isPrevented(app, 'before-quit')) app.exit(0);
    },
  });

  class BrowserWindow extends EventEmitter {
    /** What the preload exposed to the page. */
    page: { chalkline?: Bridge } = {};
    loaded = { path: '', html: '' };
    frame = { url: '', parent: null };
    visible = false;
    destroyed = false;
    ipcRenderer = Object.assign(new EventEmitter(), {
      invoke: (channel: string, ...args: unknown[]) =>
        invoke({ sender: this.webContents, senderFrame: this.frame }, channel, args),
    });
    webContents = Object.assign(new EventEmitter(), {
      setWindowOpenHandler: vi.fn(),
      reload: vi.fn(),
      printToPDF: vi.fn(async () => Buffer.from(this.loaded.html)),
      print: vi.fn((_options, done) => done(printer.failure === '', printer.failure)),
      send: (channel: string, ...args: unknown[]) => {
        if (this.destroyed) throw new Error('Object has been destroyed');
        const copies = structuredClone(args);
        setImmediate(() => this.ipcRenderer.emit(channel, { sender: this.ipcRenderer }, ...copies));
      },
    });

    constructor(readonly options: BrowserWindowConstructorOptions) {
      super();
      windows.push(this);
      app.emit('web-contents-created', {}, this.webContents);
    }

    async loadFile(path: string) {
      this.loaded = { path, html: readFileSync(path, 'utf8') };
      this.frame.url = pathToFileURL(path).href;
      const preload = this.options.webPreferences?.preload;
      if (preload) this.runSandboxed(preload);
    }

    private runSandboxed(preload: string) {
      const exposeInMainWorld = (name: string, api: unknown) =>
        Object.assign(this.page, { [name]: api });
      const require = (name: string) => {
        if (name !== 'electron') throw new Error(`A sandboxed preload cannot require ${name}`);
        return { ipcRenderer: this.ipcRenderer, contextBridge: { exposeInMainWorld } };
      };
      runInNewContext(readFileSync(preload, 'utf8'), { require, exports: {} });
    }

    isMinimized = () => false;
    isDestroyed = () => this.destroyed;
    show = () => (this.visible = true);
    destroy() {
      this.destroyed = true;
      this.emit('closed');
    }
  }

  async function invoke(event: object, channel: string, args: unknown[]) {
    return structuredClone(await handlers.get(channel)!(event, ...structuredClone(args)));
  }

  const electron = {
    app,
    BrowserWindow,
    ipcMain: { handle: (channel: string, handler: Handler) => handlers.set(channel, handler) },
    session: { defaultSession, fromPartition: createSession },
    dialog: { showOpenDialog: vi.fn(), showSaveDialog: vi.fn(), showErrorBox: vi.fn() },
    Menu: { buildFromTemplate: (template: unknown) => template, setApplicationMenu: vi.fn() },
  };

  function becomeReady() {
    app.emit('session-created', defaultSession);
    ready.resolve();
  }

  return { electron, windows, printer, invoke, becomeReady };
}
