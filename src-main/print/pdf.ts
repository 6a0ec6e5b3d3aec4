import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Readable, Writable } from 'node:stream';
import { InputError } from '@shared/model/input-error';
import { findChromium } from './find-chromium';

/** A PDF for each HTML document. These may be made while the browser starts. */
export type PdfMaker = (documents: () => string[]) => Promise<Uint8Array[]>;

const PATIENCE_MS = 300_000;
/** The browser is to look up no host, and to do nothing of its own accord. */
const FLAGS = [
  '--headless',
  '--remote-debugging-pipe',
  '--host-resolver-rules=MAP * ~NOTFOUND',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-extensions',
  '--disable-gpu',
  '--disable-dev-shm-usage',
  '--no-first-run',
  '--no-startup-window',
  '--disable-breakpad',
  '--disable-component-extensions-with-background-pages',
  '--disable-default-apps',
  '--disable-sync',
  '--disable-features=MediaRouter,OptimizationHints,PreloadTopChromeWebUI,SpareRendererForSitePerProcess,Translate,WebUIOmniboxPopup,WebUIOmniboxAimPopup,InitialWebUI,WebUIReloadButton',
  '--password-store=basic',
  '--use-mock-keychain',
];

export function chromiumForPdf(): string {
  const path = findChromium();
  if (path) return path;
  throw new InputError(
    'A PDF is made with Chrome, Edge or Chromium, and none was found. Install one, or set CHALKLINE_CHROMIUM to its path. Or print from the preview, and choose a PDF printer.',
  );
}

/** The DevTools protocol over a pipe: JSON messages that each end in a zero byte. One call at a time. */
class DevTools {
  private readonly messages: AsyncGenerator<string>;
  private lastId = 0;

  constructor(private readonly browser: ChildProcess) {
    this.messages = this.read(browser.stdio[4] as Readable);
    // A browser that has gone shows as the end of its answers.
    (browser.stdio[3] as Writable).on('error', () => {});
  }

  async call<Result>(method: string, params: object, sessionId?: string): Promise<Result> {
    const id = ++this.lastId;
    (this.browser.stdio[3] as Writable).write(
      `${JSON.stringify({ id, method, params, sessionId })}\0`,
    );
    const timer = setTimeout(() => this.browser.kill('SIGKILL'), PATIENCE_MS);
    try {
      for (let next; !(next = await this.messages.next()).done;) {
        const message = JSON.parse(next.value) as {
          id?: number;
          result: Result;
          error?: { message: string };
        };
        if (message.id !== id) continue;
        if (message.error) throw new Error(message.error.message);
        return message.result;
      }
      throw new Error('it stopped');
    } finally {
      clearTimeout(timer);
    }
  }

  private async *read(pipe: Readable): AsyncGenerator<string> {
    let pending = '';
    for await (const chunk of pipe.setEncoding('utf8')) {
      const [more, ...others] = (chunk as string).split('\0');
      const whole = [pending + more, ...others];
      pending = whole.pop() ?? '';
      yield* whole;
    }
  }
}

async function printAll(tools: DevTools, documents: string[]): Promise<Uint8Array[]> {
  const { targetId } = await tools.call<{ targetId: string }>('Target.createTarget', {
    url: 'about:blank',
  });
  const { sessionId } = await tools.call<{ sessionId: string }>('Target.attachToTarget', {
    targetId,
    flatten: true,
  });
  // Laid out for the screen first, a long document would be laid out twice.
  await tools.call('Emulation.setEmulatedMedia', { media: 'print' }, sessionId);
  const pdfs: Uint8Array[] = [];
  for (const html of documents) {
    await tools.call('Page.setDocumentContent', { frameId: targetId, html }, sessionId);
    const { data } = await tools.call<{ data: string }>(
      'Page.printToPDF',
      { printBackground: true, preferCSSPageSize: true, generateTaggedPDF: false },
      sessionId,
    );
    pdfs.push(Buffer.from(data, 'base64'));
  }
  return pdfs;
}

/** For the hosts that are no browser themselves. One hidden browser prints all the documents. */
export async function pdfsByChromium(makeDocuments: () => string[]): Promise<Uint8Array[]> {
  const path = chromiumForPdf();
  const profile = mkdtempSync(join(tmpdir(), 'chalkline-pdf-'));
  // Chromium refuses to start its sandbox as root.
  const flags = [
    ...FLAGS,
    `--user-data-dir=${profile}`,
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
  ];
  const browser = spawn(path, flags, {
    stdio: ['ignore', 'ignore', 'ignore', 'pipe', 'pipe'],
    windowsHide: true,
  });
  const ended = once(browser, 'exit').catch(() => {});
  try {
    return await printAll(new DevTools(browser), makeDocuments()).catch((error: Error) => {
      throw new InputError(`${path} could not make the PDF: ${error.message}.`);
    });
  } finally {
    // Closing the pipe asks it to quit, with all its helpers.
    browser.stdio[3]?.destroy();
    browser.kill();
    await ended;
    rmSync(profile, { recursive: true, force: true, maxRetries: 10 });
  }
}
