import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { request, type RequestOptions } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { startServer, type BrowserServer } from '@main/browser/server';
import type { AppEvent } from '@shared/api';

const BODY_LIMIT = 4 * 1024 * 1024;
const listeners = new Set<(event: AppEvent) => void>();
const application = {
  call: vi.fn(async (name, argument) => ({ ok: true as const, value: { name, argument } })),
  listen(listener: (event: AppEvent) => void) {
    listeners.add(listener);
    return () => void listeners.delete(listener);
  },
  close: async () => {},
};

let folder: string;
let server: BrowserServer;
let url: URL;
let token: string;

beforeEach(async () => {
  folder = mkdtempSync(join(tmpdir(), 'chalkline-server-'));
  mkdirSync(join(folder, 'renderer', 'assets'), { recursive: true });
  writeFileSync(join(folder, 'renderer', 'index.html'), '<p>page</p>');
  writeFileSync(join(folder, 'renderer', 'assets', 'main.js'), 'start()');
  writeFileSync(join(folder, 'private.txt'), 'private');
  application.call.mockClear();
  listeners.clear();
  server = await startServer(application, join(folder, 'renderer'), BODY_LIMIT);
  url = new URL(server.url);
  token = url.searchParams.get('token')!;
});

afterEach(async () => {
  await server.close();
  rmSync(folder, { recursive: true });
});

/** Unlike fetch, this sends the path and the Host header as given. */
function send(options: RequestOptions, body = '') {
  return new Promise<{ status?: number; body: string }>((resolve, reject) => {
    request({ host: url.hostname, port: url.port, ...options }, async (response) =>
      resolve({ status: response.statusCode, body: await text(response) }),
    )
      .on('error', reject)
      .end(body);
  });
}

function post(headers = {}, body = '{"name":"project/get","argument":{}}') {
  const all = { authorization: `Bearer ${token}`, ...headers };
  return send({ method: 'POST', path: '/api/call', headers: all }, body);
}

test('each launch has a loopback address and a token of its own', async () => {
  const other = await startServer(application, join(folder, 'renderer'));
  await other.close();
  expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\?token=[0-9a-f]{48}$/);
  expect(other.url).not.toContain(token);
});

test('serves the page under a strict policy, and its assets by type', async () => {
  const page = await fetch(server.url);
  expect(await page.text()).toBe('<p>page</p>');
  const policy = page.headers.get('content-security-policy');
  expect(policy).toContain("default-src 'none'; script-src 'self';");
  expect(policy).toContain("frame-ancestors 'none'");
  const script = await fetch(new URL('/assets/main.js', url));
  expect(script.headers.get('content-type')).toContain('text/javascript');
  expect(await script.text()).toBe('start()');
});

test('passes a call to the application and answers with its outcome', async () => {
  const call = { name: 'project/open', argument: { path: 'École.chalk' } };
  const { body } = await post({ origin: url.origin }, JSON.stringify(call));
  expect(JSON.parse(body)).toEqual({ ok: true, value: call });
});

test('streams events, and stops listening when the page leaves', async () => {
  const response = await fetch(new URL(`/api/events?token=${token}`, url));
  const reader = response.body!.pipeThrough(new TextDecoderStream()).getReader();
  const event: AppEvent = { name: 'app/failed', problems: ['two\n\nlines'] };
  for (const listener of listeners) listener(event);
  let received = '';
  while (!received.endsWith('}\n\n')) received += (await reader.read()).value;
  expect(received).toContain(`\n\ndata: ${JSON.stringify(event)}\n\n`);
  await reader.cancel();
  await expect.poll(() => listeners.size).toBe(0);
});

test('closes while a page is still listening', async () => {
  const response = await fetch(new URL(`/api/events?token=${token}`, url));
  await server.close();
  await expect(response.text()).rejects.toThrow();
});

describe('refuses', () => {
  afterEach(() => {
    expect(application.call).not.toHaveBeenCalled();
    expect(listeners.size).toBe(0);
  });

  test.each(['/', '/?token=wrong', '/api/events', '/api/events?token='])('%s', async (path) => {
    expect((await send({ path })).status).toBe(401);
  });

  test.each([
    [{ authorization: '' }, 401],
    [{ authorization: `Bearer ${'0'.repeat(48)}` }, 401],
    [{ host: 'elsewhere.invalid' }, 403],
    [{ origin: 'http://elsewhere.invalid' }, 403],
    [{ origin: 'http://127.0.0.1' }, 403],
    [{ origin: 'null' }, 403],
  ])('a call with %o', async (headers, status) => {
    expect((await post(headers)).status).toBe(status);
  });

  test.each(['/../private.txt', '/assets/..%2f..%2fprivate.txt', '/..\\private.txt', '/assets'])(
    'the path %s',
    async (path) => expect((await send({ path })).status).toBe(404),
  );

  test('a call by GET', async () => {
    expect((await send({ path: `/api/call?token=${token}` })).status).toBe(405);
  });

  test.each(['', '{', 'null', '{"name":1}'])('the body %j', async (body) => {
    expect((await post({}, body)).status).toBe(400);
  });

  test('too large a body, with a sentence that the page can show', async () => {
    const { status, body } = await post({}, ' '.repeat(BODY_LIMIT + 1));
    expect(status).toBe(413);
    expect(JSON.parse(body)).toEqual({ ok: false, problems: [expect.stringContaining('3 MB')] });
  });
});
