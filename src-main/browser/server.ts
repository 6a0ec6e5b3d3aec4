import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { z } from 'zod';
import type { Outcome } from '@shared/api';
import type { Application } from '../app/application';
import { isFromOwnPage, isSameSecret, LOOPBACK, SECURITY_HEADERS } from './access';
import { loadAssets } from './assets';

const MEGABYTE = 1024 * 1024;
const BODY_LIMIT = 80 * MEGABYTE;
const NO_TOKEN = 'Open Chalkline with the whole address that it printed when it started.';

const envelopeSchema = z.object({ name: z.string(), argument: z.unknown().optional() });

export interface BrowserServer {
  /** The page's address, with the token. */
  url: string;
  close(): Promise<void>;
}

class Refusal extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

/** Serves the built window in `assetsFolder`, and the application's calls and events. */
export async function startServer(
  application: Application,
  assetsFolder: string,
  bodyLimit = BODY_LIMIT,
): Promise<BrowserServer> {
  const assets = loadAssets(assetsFolder);
  const token = randomBytes(24).toString('hex');

  async function route(request: IncomingMessage, response: ServerResponse): Promise<void> {
    if (!isFromOwnPage(request)) throw new Refusal(403, 'Chalkline answers only its own page.');
    const url = URL.parse(request.url ?? '', `http://${LOOPBACK}`);
    if (!url) throw new Refusal(400, 'This is not an address.');

    if (url.pathname === '/api/call') {
      demandMethod(request, 'POST');
      demandSecret(request.headers.authorization, `Bearer ${token}`);
      const { name, argument } = parseCall(await readBody(request, bodyLimit));
      return sendOutcome(response, 200, await application.call(name, argument));
    }

    demandMethod(request, 'GET');
    // Scripts and styles hold no data, and the page cannot add the token to their addresses.
    if (url.pathname === '/' || url.pathname === '/api/events') {
      demandSecret(url.searchParams.get('token'), token);
    }
    if (url.pathname === '/api/events') return streamEvents(application, response);
    const asset = assets.get(url.pathname);
    if (!asset) throw new Refusal(404, 'Chalkline has no such page.');
    response.writeHead(200, { 'Content-Type': asset.type }).end(asset.bytes);
  }

  const server = createServer((request, response) => {
    response.setHeaders(SECURITY_HEADERS);
    route(request, response).catch((error: unknown) => sendFailure(request, response, error));
  });
  await once(server.listen(0, LOOPBACK), 'listening');
  const { port } = server.address() as AddressInfo;

  return {
    url: `http://${LOOPBACK}:${port}/?token=${token}`,
    async close() {
      const closed = once(server.close(), 'close');
      server.closeAllConnections();
      await closed;
    },
  };
}

function demandMethod(request: IncomingMessage, method: string): void {
  if (request.method !== method) throw new Refusal(405, `This address takes only ${method}.`);
}

function demandSecret(given: string | null | undefined, secret: string): void {
  if (!isSameSecret(given, secret)) throw new Refusal(401, NO_TOKEN);
}

async function readBody(request: IncomingMessage, limit: number): Promise<string> {
  const chunks: Buffer[] = [];
  let size = 0;
  // The excess is read and dropped: a browser that is cut off while sending shows no answer.
  for await (const chunk of request as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size <= limit) chunks.push(chunk);
  }
  if (size > limit) {
    const fileMegabytes = Math.floor((limit * 3) / 4 / MEGABYTE); // Files travel as base64.
    throw new Refusal(413, `The files are too large: together they may have ${fileMegabytes} MB.`);
  }
  return Buffer.concat(chunks).toString();
}

function parseCall(body: string): z.infer<typeof envelopeSchema> {
  try {
    return envelopeSchema.parse(JSON.parse(body));
  } catch {
    throw new Refusal(400, 'A call is a JSON object with a name and an argument.');
  }
}

function streamEvents(application: Application, response: ServerResponse): void {
  const stopListening = application.listen((event) => {
    response.write(`data: ${JSON.stringify(event)}\n\n`);
  });
  response.on('close', stopListening);
  response.writeHead(200, { 'Content-Type': 'text/event-stream' });
  // Some browsers report the stream as open only when its first bytes have come.
  response.write(': open\n\n');
}

function sendOutcome(response: ServerResponse, status: number, outcome: Outcome<unknown>): void {
  const body = JSON.stringify(outcome);
  response.writeHead(status, { 'Content-Type': 'application/json; charset=utf-8' }).end(body);
}

function sendFailure(request: IncomingMessage, response: ServerResponse, error: unknown): void {
  const status = error instanceof Refusal ? error.status : 500;
  const problem = error instanceof Error ? error.message : String(error);
  if (response.headersSent) response.destroy();
  else if (request.method === 'POST')
    sendOutcome(response, status, { ok: false, problems: [problem] });
  else response.writeHead(status, { 'Content-Type': 'text/plain; charset=utf-8' }).end(problem);
}
