// Makes `npm install --global <git URL>` work. npm prepares its temporary clone with a second `npm install`, which
// inherits --global and so turns the package's folder into a link to the clone. The first npm then unpacks the package
// through that link and deletes the clone. This runs between the two, and puts the empty folder back.
import { existsSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';

const prefix = process.env.npm_config_global_prefix ?? '';
const packageFolder = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', 'hilltop');
const clone = realpathSync('.');

// `npm link` makes the same link to a user's own clone, and that one has to stay.
const isTemporaryClone = basename(clone).startsWith('git-clone');
const isSecondInstall = Boolean(process.env._PACOTE_NO_PREPARE_);
const isLinked = existsSync(packageFolder) && realpathSync(packageFolder) === clone;

if (isTemporaryClone && !isSecondInstall && isLinked) {
  unlinkSync(packageFolder);
  mkdirSync(packageFolder);
}
