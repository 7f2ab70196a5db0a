import { expect, test } from '@playwright/test';
import { findOrInstallChromium } from '../../scripts/chromium.js';

const APT = 'apt-get update -qq && apt-get install -y -qq chromium';
const PLAYWRIGHT = 'npx playwright install chromium --no-shell';

/** A machine that has a browser once the given command has run, or from the start if there is none. */
function fakeMachine(isRoot: boolean, distribution: string | undefined, workingCommand?: string) {
  const commands: string[] = [];
  return {
    isRoot,
    distribution,
    commands,
    findBrowser: () => (!workingCommand || commands.includes(workingCommand) ? '/bin/browser' : undefined),
    install: (_name: string, command: string) => void commands.push(command),
  };
}

for (const [title, isRoot, distribution, commands] of [
  ['a browser on the machine is used, and nothing is installed', true, 'debian', []],
  ["root on Debian gets Debian's Chromium", true, 'debian', [APT]],
  ["root on Debian gets Playwright's Chromium if apt fails", true, 'debian', [APT, PLAYWRIGHT]],
  ["another user on Debian gets Playwright's Chromium", false, 'debian', [PLAYWRIGHT]],
  ["root on Ubuntu gets Playwright's Chromium with its libraries", true, 'ubuntu', [`${PLAYWRIGHT} --with-deps`]],
  ["macOS and Windows get Playwright's Chromium", false, undefined, [PLAYWRIGHT]],
] as const) {
  test(title, () => {
    const machine = fakeMachine(isRoot, distribution, commands.at(-1));
    expect(findOrInstallChromium(machine)).toBe('/bin/browser');
    expect(machine.commands).toEqual(commands);
  });
}

test('if no installation works, the error says what to do', () => {
  expect(() => findOrInstallChromium(fakeMachine(true, 'debian', 'none'))).toThrow('set HILLTOP_CHROMIUM');
});
