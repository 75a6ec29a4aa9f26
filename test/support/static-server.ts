import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import path from 'node:path';

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
};

/** Serves a folder as it is, on loopback. `served` has each file that was sent, by its path. */
export async function serveFolder(root: string, headers: Record<string, string> = {}) {
  const served = new Map<string, Buffer>();
  const server = createServer(async (request, response) => {
    const file = new URL(request.url!, 'http://localhost').pathname.replace(/\/$/, '/index.html');
    const body = await readFile(path.join(root, file)).catch(() => undefined);
    if (body) served.set(file, body);
    const type = TYPES[path.extname(file)] ?? 'text/plain';
    response.writeHead(body ? 200 : 404, { ...headers, 'content-type': type }).end(body);
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`, served };
}
