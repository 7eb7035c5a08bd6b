import { realpathSync } from 'node:fs';
import { npm, ROOT } from './run.mjs';

// npm runs this when it packs the project or installs it from git, which need a build, and also after it
// installs the project's own dependencies, which does not.
const { npm_command: command = '', INIT_CWD: startedIn = ROOT } = process.env;
const ownDependencies = ['ci', 'install'].includes(command) && realpathSync(startedIn) === realpathSync(ROOT);
if (!ownDependencies) npm(['run', 'build']);
