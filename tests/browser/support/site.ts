import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { serveFolder } from '../../../src/cli/app-server';

const SUB_PATH = '/some/club/hilltop/';

export interface Site {
  url: string;
  /** The build being served. Another one can be published by changing it. */
  folder: string;
  /** While true, every connection is cut: the service worker's too, which Playwright's offline mode lets through. */
  isDown: boolean;
  /** Lets the app install its service worker, on a site that has held it back. */
  allowOfflineUse(): void;
  close(): void;
}

/** Serves a build on a free loopback port, under a sub-path as GitHub Pages does. */
export async function publish(folder = 'dist', { holdsServiceWorker = false } = {}): Promise<Site> {
  let allowOfflineUse = () => {};
  const allowed =
    holdsServiceWorker &&
    new Promise<void>((resolve) => {
      allowOfflineUse = resolve;
    });
  const server = createServer(async (request, response) => {
    if (request.url?.endsWith('/sw.js')) await allowed;
    if (site.isDown) return void request.socket.destroy();
    if (!request.url?.startsWith(SUB_PATH)) return void response.writeHead(404).end();
    request.url = request.url.slice(SUB_PATH.length - 1);
    serveFolder(site.folder)(request, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const site: Site = {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${SUB_PATH}`,
    folder,
    isDown: false,
    allowOfflineUse,
    close: () => server.close().closeAllConnections(),
  };
  return site;
}
