import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { CALL_CHANNEL } from '@main/electron/channels';
import type { AppEvent, CallArgument, CallName } from '@shared/api';
import { COMMANDS } from '@shared/commands';
import { DEFAULT_GENERATE_OPTIONS } from '@shared/generation';
import { ROOT } from '../../support/built-app';
import { temporaryFolder } from '../../support/temporary-folder';
import { createStandIn, isPrevented } from './stand-in';

const require = createRequire(join(ROOT, 'package.json'));
const patiently = { timeout: 40_000 };
let home: string;

beforeEach(() => {
  home = mkdtempSync(join(tmpdir(), 'chalkline-electron-'));
  vi.stubEnv('CHALKLINE_PROJECTS', join(home, 'projects'));
  vi.stubEnv('CHALKLINE_SETTINGS', join(home, 'settings'));
  const folder = home;
  const watched = ['uncaughtExceptionMonitor', 'unhandledRejection'];
  const before = watched.map((name) => process.listeners(name));
  onTestFinished(() => {
    rmSync(folder, { recursive: true });
    // Each load of the host listens to this one process.
    watched.forEach((name, at) => {
      for (const listener of process.listeners(name))
        if (!before[at].includes(listener)) process.off(name, listener);
    });
  });
});
afterEach(() => void vi.unstubAllEnvs());

function loadBuiltMain(args: string[] = [], isFirstInstance = true) {
  const standIn = createStandIn(isFirstInstance);
  for (const path of Object.keys(require.cache)) {
    if (path.startsWith(join(ROOT, 'out'))) delete require.cache[path];
  }
  const id = require.resolve('electron');
  require.cache[id] = { id, loaded: true, exports: standIn.electron } as NodeJS.Module;
  process.argv = ['electron', '--some-switch', ROOT, ...args];
  require(ROOT);
  return standIn;
}

async function start(standIn = loadBuiltMain()) {
  standIn.becomeReady();
  await expect.poll(() => standIn.windows[0]?.visible, patiently).toBe(true);
  const [window] = standIn.windows;
  const bridge = window.page.chalkline!;
  const events: AppEvent[] = [];
  bridge.listen((event) => events.push(event));

  async function call<Name extends CallName>(name: Name, argument: CallArgument<Name>) {
    const outcome = await bridge.call(name, argument);
    if (!outcome.ok) throw new Error(outcome.problems.join('\n'));
    return outcome.value;
  }
  async function closeWindow() {
    window.destroy();
    await expect.poll(() => standIn.electron.app.exit.mock.calls, patiently).toEqual([[0]]);
  }
  onTestFinished(closeWindow);
  const project = async () => (await call('project/get', {}))!;
  return { ...standIn, ...standIn.electron, window, bridge, events, call, project, closeWindow };
}

async function savedExample() {
  const { call, project, closeWindow } = await start();
  await call('project/example', {});
  const { path } = await project();
  await closeWindow();
  return path;
}

test('the window is isolated and sandboxed, and its page gets only the bridge', async () => {
  const { window, call } = await start();
  const isolated = { contextIsolation: true, sandbox: true, nodeIntegration: false };
  expect(window.options.webPreferences).toMatchObject(isolated);
  expect(Object.keys(window.page)).toEqual(['chalkline']);
  expect(Object.keys(window.page.chalkline!)).toEqual(['call', 'listen']);
  expect(await call('host/info', {})).toMatchObject({ nativeDialogs: true, nativePrint: true });
});

test('the page cannot leave, open windows or gain a permission', async () => {
  const { window, session } = await start();
  const { setPermissionRequestHandler, setPermissionCheckHandler } = session.defaultSession;
  expect(isPrevented(window.webContents, 'will-navigate')).toBe(true);
  expect(window.webContents.setWindowOpenHandler.mock.lastCall![0]()).toEqual({ action: 'deny' });
  const answer = vi.fn();
  setPermissionRequestHandler.mock.lastCall![0](window.webContents, 'media', answer);
  expect(answer).toHaveBeenCalledWith(false);
  expect(setPermissionCheckHandler.mock.lastCall![0]()).toBe(false);
});

test("nothing is loaded but the window's own files, not even a dictionary", async () => {
  const { window, session } = await start();
  const isCancelled = (url: string) => {
    const answer = vi.fn();
    session.defaultSession.webRequest.onBeforeRequest.mock.lastCall![0]({ url }, answer);
    return answer.mock.lastCall![0].cancel;
  };
  expect(isCancelled(new URL('assets/index.js', window.frame.url).href)).toBe(false);
  expect(isCancelled(new URL('../main/cli.js', window.frame.url).href)).toBe(true);
  expect(isCancelled('https://elsewhere.invalid/')).toBe(true);
  expect(isCancelled('file://elsewhere.invalid/share/a.js')).toBe(true);
  expect(session.defaultSession.setSpellCheckerLanguages).toHaveBeenCalledWith([]);
  expect(session.defaultSession.setSpellCheckerEnabled).toHaveBeenCalledWith(false);
});

test('a call from anything but the page is refused', async () => {
  const { window, invoke, project } = await start();
  const { webContents: sender, frame } = window;
  for (const event of [
    { sender: {}, senderFrame: frame },
    { sender, senderFrame: null },
    { sender, senderFrame: { ...frame, parent: frame } },
    { sender, senderFrame: { ...frame, url: pathToFileURL(join(home, 'a.html')).href } },
  ]) {
    expect(await invoke(event, CALL_CHANNEL, ['project/example', {}])).toMatchObject({ ok: false });
  }
  expect(await project()).toBeNull();
});

test('a bad name or argument comes back as a value', async () => {
  const { bridge } = await start();
  expect(await bridge.call('constructor' as never, {} as never)).toMatchObject({ ok: false });
  expect(await bridge.call('project/open', { path: 7 as never })).toMatchObject({ ok: false });
});

test('a listener that has stopped hears no more', async () => {
  const { bridge, call, events } = await start();
  const listener = vi.fn();
  bridge.listen(listener)();
  await call('project/example', {});
  await expect.poll(() => events.map(({ name }) => name)).toContain('project/opened');
  expect(listener).not.toHaveBeenCalled();
});

test('generates on the pool, with progress, and keeps the timetable after quitting', async () => {
  const first = await start();
  await first.call('project/example', {});
  const options = { ...DEFAULT_GENERATE_OPTIONS, until: 'feasible', seed: 1, threads: 2 } as const;
  await first.call('generation/start', options);
  const finished = () => first.events.find(({ name }) => name === 'generation/finished');
  await expect.poll(finished, patiently).toBeDefined();
  expect(finished()).toMatchObject({ outcome: { ok: true } });
  expect(first.events.map(({ name }) => name)).toContain('generation/progress');
  const { path, timetable } = await first.project();
  expect(Object.keys(timetable.placements).length).toBeGreaterThan(100);
  await first.closeWindow();
  expect(readdirSync(join(home, 'projects'))).toHaveLength(1);

  const second = await start(loadBuiltMain([path]));
  expect((await second.project()).timetable).toEqual(timetable);
});

test('closing the window during a generation saves its best first', async () => {
  const first = await start();
  await first.call('project/example', {});
  const { path } = await first.project();
  await first.call('generation/start', { ...DEFAULT_GENERATE_OPTIONS, seconds: 600, threads: 1 });
  await expect.poll(() => JSON.stringify(first.events), patiently).toContain('"stage":"refine"');
  await first.closeWindow();

  const second = await start(loadBuiltMain([path]));
  expect((await second.project()).timetable.placements).not.toEqual({});
});

test('opens the file that macOS sends before ready', async () => {
  const path = await savedExample();
  const standIn = loadBuiltMain();
  expect(isPrevented(standIn.electron.app, 'open-file', path)).toBe(true);
  expect((await (await start(standIn)).project()).path).toBe(path);
});

test('a second instance passes its file to the first and shows nothing', async () => {
  const path = await savedExample();
  const first = await start();
  const second = loadBuiltMain([path], false);
  expect(second.electron.app.exit).toHaveBeenCalledWith(0);
  const [data] = second.electron.app.requestSingleInstanceLock.mock.lastCall as unknown[];
  first.app.emit('second-instance', {}, [], home, structuredClone(data));
  await expect.poll(first.project).toMatchObject({ path });
  expect(second.windows).toEqual([]);
});

test('a double-clicked file that is no project is reported to the page', async () => {
  const { app, events } = await start();
  writeFileSync(join(home, 'notes.chalk'), 'not a project');
  isPrevented(app, 'open-file', join(home, 'notes.chalk'));
  await expect
    .poll(() => events)
    .toEqual([{ name: 'app/failed', problems: [expect.stringContaining('notes.chalk')] }]);
});

test('a damaged file is reported with its last good backup', async () => {
  const path = await savedExample();
  writeFileSync(path, 'spoilt');
  const { app, events } = await start();
  isPrevented(app, 'open-file', path);
  await expect
    .poll(() => events)
    .toMatchObject([{ name: 'app/failed', backup: { projectPath: path } }]);
});

test('a page whose process dies is logged and loaded again, but not in a loop', async () => {
  const { app, window, call } = await start();
  for (const reason of ['oom', 'crashed'])
    app.emit('render-process-gone', {}, window.webContents, { reason, exitCode: 9 });
  expect(window.webContents.reload).toHaveBeenCalledOnce();
  expect((await call('log/read', {})).text).toMatch(/window\n.*oom[^]*crashed/);
});

interface MenuItem {
  label?: string;
  accelerator?: string;
  enabled?: boolean;
  submenu?: MenuItem[];
  click(): void;
}

function menuItems({ Menu }: Pick<ReturnType<typeof createStandIn>['electron'], 'Menu'>) {
  const within = (items: MenuItem[]): MenuItem[] =>
    items.flatMap((item) => [item, ...within(item.submenu ?? [])]);
  const all = within(Menu.setApplicationMenu.mock.lastCall![0]);
  return { all, named: (label: string) => all.find((item) => item.label === label)! };
}

test('the menu opens and closes a project, and lists it as recent', async () => {
  const path = await savedExample();
  const app = await start();
  expect(menuItems(app).named('Save a copy…').enabled).toBe(false);
  app.dialog.showOpenDialog.mockResolvedValue({ canceled: false, filePaths: [path] });
  menuItems(app).named('Open project…').click();
  await expect.poll(app.project).toMatchObject({ path });
  expect(menuItems(app).named('Save a copy…').enabled).toBe(true);
  menuItems(app).named('Close project').click();
  await expect.poll(app.project).toBeNull();
  menuItems(app).named('Open recent').submenu![0].click();
  await expect.poll(app.project).toMatchObject({ path });
});

test('the menu has every command, each shortcut once, and passes them to the page', async () => {
  const app = await start();
  const { all, named } = menuItems(app);
  const shortcuts = all.flatMap(({ accelerator }) => accelerator ?? []);
  expect(new Set(shortcuts).size).toBe(shortcuts.length);
  expect(named('Redo').accelerator).toBe('CmdOrCtrl+Shift+Z');
  const passed = Object.entries(COMMANDS).filter(
    ([command]) => command !== 'open' && command !== 'close',
  );
  for (const [, { label }] of passed) named(label).click();
  await expect
    .poll(() => app.events)
    .toEqual(passed.map(([command]) => ({ name: 'menu/chosen', command })));
});

test('the save dialog adds a missing extension, but asks again before it overwrites', async () => {
  const { dialog, call } = await start();
  const save = () => call('dialog/choose', { purpose: 'save', kind: 'csv', name: 'week.csv' });
  dialog.showSaveDialog.mockResolvedValueOnce({ canceled: false, filePath: join(home, 'new') });
  expect(await save()).toBe(join(home, 'new.csv'));

  writeFileSync(join(home, 'old.csv'), '');
  dialog.showSaveDialog.mockResolvedValueOnce({ canceled: false, filePath: join(home, 'old') });
  dialog.showSaveDialog.mockResolvedValueOnce({ canceled: true, filePath: '' });
  expect(await save()).toBeNull();
  expect(dialog.showSaveDialog.mock.lastCall![1].defaultPath).toBe(join(home, 'old.csv'));
});

test('prints from a window with no script, and leaves nothing behind', async () => {
  const { call, windows, printer } = await start();
  await call('project/example', {});
  await call('print/send', { by: 'group' });
  const { options, loaded, destroyed, webContents } = windows[1];
  expect(options.webPreferences).toMatchObject({ javascript: false, sandbox: true });
  expect(loaded.html).toBe(await call('print/html', { by: 'group' }));
  expect(webContents.print.mock.lastCall![0]).toMatchObject({
    printBackground: true,
    pageSize: 'A4',
    landscape: true,
  });
  expect({ destroyed, kept: existsSync(loaded.path) }).toEqual({ destroyed: true, kept: false });

  printer.failure = 'Print job canceled';
  expect(await call('print/send', { by: 'group' })).toBeNull();
  printer.failure = 'Invalid printer settings';
  await expect(call('print/send', { by: 'group' })).rejects.toThrow('Invalid printer settings');
});

test('makes PDFs itself, from the pages of the preview', async () => {
  const { call, windows } = await start();
  await call('project/example', {});
  const path = join(temporaryFolder(), 'a.pdf');
  await call('export/save', { path, by: 'teacher' });
  expect(readFileSync(path, 'utf8')).toBe(await call('print/html', { by: 'teacher' }));
  expect(windows[1].webContents.printToPDF).toHaveBeenCalledWith({
    printBackground: true,
    preferCSSPageSize: true,
  });
});
