// Hamlib as the judge of our client and of our fake radios, on pseudo-terminals and loopback only.
import { type ChildProcess, execFile, spawn } from 'node:child_process';
import { text } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { HAMLIB_SKIPPED, hasHamlib } from '../../../scripts/hamlib.js';
import { KENWOOD } from '../../../src/cat/text';
import { Inbox } from '../../../src/device/cat/connection';
import { poll } from '../../../src/device/cat/poll';
import { ascii, FakeFt817, FakeIcom, FakeTextRadio } from '../../support/fake-radios';
import { freePort } from '../../support/free-port';

const PATIENTLY = { timeout: 10_000, interval: 100 };

const started: ChildProcess[] = [];

/** Runs a command with a new pseudo-terminal as `$PTY`. Its other end is the child's input and output, and what the command prints is in `stdio[3]`. */
function withPty(command: string): ChildProcess {
  const line = `PTY=$(tty); stty raw -echo; exec ${command} >&3 2>/dev/null`;
  const child = spawn('script', ['--quiet', '--flush', '--command', line, '/dev/null'], {
    stdio: ['pipe', 'pipe', 'inherit', 'pipe'],
    env: { ...process.env, SHELL: '/bin/sh' },
  });
  started.push(child);
  return child;
}

// Without `script`, its terminal hangs up, which ends the command on it.
afterEach(() => {
  for (const child of started.splice(0)) child.kill('SIGKILL');
});

if (!hasHamlib()) console.warn(HAMLIB_SKIPPED);

describe.skipIf(!hasHamlib())('Hamlib', () => {
  // rigctlcom 4.5.4 crashes when it is asked for the mode in FM or AM, or just after it has started.
  // About one start in ten it stays silent, so a failed test is tried again with new processes.
  it.each([
    [14_025_130, 'CW', 'CW'],
    [144_300_000, 'USB', 'SSB'],
    [1_296_200_000, 'CWR', 'CW'],
  ])('is read by our Kenwood client through rigctlcom, on %d Hz in %s', { retry: 4 }, async (hz, tuned, mode) => {
    const port = await freePort();
    started.push(spawn('rigctld', ['-m', '1', '-T', '127.0.0.1', '-t', String(port)], { stdio: 'ignore' }));
    const tuning = ['-m', '2', '-r', `127.0.0.1:${port}`, 'F', String(hz), 'M', tuned, '0'];
    await vi.waitFor(() => promisify(execFile)('rigctl', tuning), PATIENTLY);

    const kenwood = withPty(`rigctlcom -m 2 -r 127.0.0.1:${port} -R "$PTY"`);
    const inbox = new Inbox();
    kenwood.stdout.on('data', (chunk) => inbox.add(chunk));
    const write = (bytes: number[]) => void kenwood.stdin.write(Uint8Array.from(bytes));
    await vi.waitFor(() => {
      write(ascii('FA;'));
      expect(String.fromCharCode(...inbox.bytes)).toMatch(/FA\d+;/);
    }, PATIENTLY);
    await inbox.wait(1200);

    const stop = new AbortController();
    const report = vi.fn();
    const done = poll({ inbox, write, close: async () => {} }, KENWOOD, stop.signal, report);
    await vi
      .waitFor(() => expect(report).toHaveBeenLastCalledWith({ hz, mode }), PATIENTLY)
      .finally(() => stop.abort());
    await done;
  });

  describe.each([
    ['IC-705', 3085, () => new FakeIcom()],
    ['IC-706MkIIG', 3011, () => new FakeIcom(0x58)],
    ['FT-817', 1020, () => new FakeFt817()],
    ['FT-991', 1035, () => new FakeTextRadio('yaesu')],
  ])('reads our fake %s', (_, model, newRadio) => {
    it.each([
      [144_312_340, 'USB'],
      [7_032_500, 'CW'],
      [433_500_000, 'FM'],
    ])('on %d Hz in %s', async (hz, mode) => {
      const radio = Object.assign(newRadio(), { hz, mode });
      const rigctl = withPty(`rigctl -m ${model} -r "$PTY" f m`);
      rigctl.stdout.on('data', (chunk) => rigctl.stdin.write(Uint8Array.from(radio.receive(chunk))));
      const printed = await text(rigctl.stdio[3]);
      expect(printed.split('\n').slice(0, 2), radio.commands.join(' ')).toEqual([String(hz), mode]);
    });
  });
});
