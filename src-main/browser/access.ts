import { timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';

export const LOOPBACK = '127.0.0.1';

/** Host stops a site that points its own name at this machine; Origin stops any other page. */
export function isFromOwnPage(request: IncomingMessage): boolean {
  const ownHost = `${LOOPBACK}:${request.socket.localPort}`;
  const { host, origin } = request.headers;
  return host === ownHost && (origin === undefined || origin === `http://${ownHost}`);
}

export function isSameSecret(given: string | null | undefined, secret: string): boolean {
  const [givenBytes, secretBytes] = [Buffer.from(given ?? ''), Buffer.from(secret)];
  return givenBytes.length === secretBytes.length && timingSafeEqual(givenBytes, secretBytes);
}

// Inline styles are allowed because the print preview is a whole document that inherits this policy.
const CONTENT_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data:",
  "font-src 'self'",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

export const SECURITY_HEADERS = new Map([
  ['Content-Security-Policy', CONTENT_POLICY],
  ['Cross-Origin-Opener-Policy', 'same-origin'],
  ['Cross-Origin-Resource-Policy', 'same-origin'],
  ['Referrer-Policy', 'same-origin'],
  ['X-Content-Type-Options', 'nosniff'],
  ['Cache-Control', 'no-store'],
]);
