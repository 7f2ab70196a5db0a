import { readFile, realpath } from 'node:fs/promises';
import type { RequestListener } from 'node:http';
import { extname, join, sep } from 'node:path';

const CONTENT_TYPES: Record<string, string> = {
  '.css': 'text/css; charset=utf-8',
  '.html': 'text/html; charset=utf-8',
  '.ics': 'text/calendar; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.txt': 'text/plain; charset=utf-8',
  '.webmanifest': 'application/manifest+json',
};

/** Null for whatever is not a file inside the folder, links followed. */
async function fileAt(folder: string, url: string): Promise<{ type: string; bytes: Buffer } | null> {
  try {
    const wanted = decodeURIComponent(url.replace(/\?.*/, '')).replace(/\/$/, '/index.html');
    const [root, path] = await Promise.all([realpath(folder), realpath(join(folder, wanted))]);
    if (!path.startsWith(root + sep)) return null;
    return { type: CONTENT_TYPES[extname(path)] ?? 'application/octet-stream', bytes: await readFile(path) };
  } catch {
    return null;
  }
}

/** Answers with the files of the built app and nothing else. */
export const serveFolder =
  (folder: string): RequestListener =>
  async ({ method, url = '/' }, response) => {
    if (method !== 'GET' && method !== 'HEAD') return void response.writeHead(405, { Allow: 'GET, HEAD' }).end();
    const file = await fileAt(folder, url);
    if (!file) return void response.writeHead(404).end();
    response
      .writeHead(200, {
        'Content-Type': file.type,
        'Content-Length': file.bytes.length,
        'Cache-Control': 'no-cache',
        'X-Content-Type-Options': 'nosniff',
      })
      .end(file.bytes);
  };
