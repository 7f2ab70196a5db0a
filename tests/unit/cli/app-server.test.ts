import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createServer, type IncomingMessage, request } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { serveFolder } from '../../../src/cli/app-server';

const folder = mkdtempSync(join(tmpdir(), 'hilltop-serve-'));
const server = createServer(serveFolder(join(folder, 'dist')));

beforeAll(async () => {
  for (const name of ['dist/assets', 'dist-private']) mkdirSync(join(folder, name), { recursive: true });
  for (const name of ['dist/index.html', 'dist/swac.ics', 'outside.txt', 'dist-private/note.txt']) {
    writeFileSync(join(folder, name), name);
  }
  symlinkSync(join(folder, 'outside.txt'), join(folder, 'dist/link.txt'));
  await once(server.listen(0, '127.0.0.1'), 'listening');
});

afterAll(() => {
  server.close();
  rmSync(folder, { recursive: true });
});

/** Unlike fetch, this sends the path as written. */
async function ask(path: string, method = 'GET') {
  const { port } = server.address() as AddressInfo;
  const asked = request({ host: '127.0.0.1', port, path, method, agent: false }).end();
  const [response] = (await once(asked, 'response')) as [IncomingMessage];
  return { status: response.statusCode, type: response.headers['content-type'], body: await text(response) };
}

it('serves the app at the root, whatever the query', async () => {
  expect(await ask('/?from=home')).toEqual({ status: 200, type: 'text/html; charset=utf-8', body: 'dist/index.html' });
});

it('serves a calendar as a calendar', async () => {
  expect((await ask('/swac.ics')).type).toMatch(/^text\/calendar/);
});

it.each([
  '/../outside.txt',
  '/%2e%2e/outside.txt',
  '/assets/..%2f..%2foutside.txt',
  '/..\\outside.txt',
  '/../dist-private/note.txt',
  '/link.txt',
  '/assets',
  '/assets/',
  '/index.html%00',
  '/%zz',
])('has nothing at %s', async (path) => {
  expect(await ask(path)).toMatchObject({ status: 404, body: '' });
});

it('takes no uploads', async () => {
  expect((await ask('/index.html', 'PUT')).status).toBe(405);
});
