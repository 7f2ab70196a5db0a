import { findOnPath } from './chromium.js';

export const HAMLIB_SKIPPED = "Skipped the tests against Hamlib. They need Linux and Debian's libhamlib-utils.";

/** util-linux's `script` gives Hamlib's programs their pseudo-terminal. */
export const hasHamlib = () =>
  process.platform === 'linux' && ['rigctl', 'rigctld', 'rigctlcom', 'script'].every((name) => findOnPath([name]));
