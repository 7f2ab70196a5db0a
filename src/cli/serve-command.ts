import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { serveFolder } from './app-server';
import { causeOf } from './files';
import { parseOptions, UsageError } from './options';
import { EXIT, print, printError, t } from './terminal';

const LOOPBACK = '127.0.0.1';

/** A browser keeps logs by address, so a port that is taken is an error: another port would show no logs. */
const DEFAULT_PORT = '7373';

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseOptions(args, { port: { type: 'string', default: DEFAULT_PORT } });
  const { port } = values;
  if (positionals.length > 0) throw new UsageError(t('cli.serve-takes-no-file'));
  if (!/^\d+$/.test(port) || Number(port) > 65_535) throw new UsageError(t('cli.bad-port', { value: port }));
  const folder = join(dirname(fileURLToPath(import.meta.url)), '..', 'dist');
  if (!existsSync(join(folder, 'index.html'))) {
    printError(t('cli.not-built', { path: folder }));
    return EXIT.unusable;
  }
  const server = createServer(serveFolder(folder));
  try {
    await once(server.listen(Number(port), LOOPBACK), 'listening');
  } catch (cause) {
    printError(t('cli.not-listening', { port, cause: causeOf(cause) }));
    return EXIT.unusable;
  }
  print(t('cli.serving', { url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/` }));
  return EXIT.clean;
}
