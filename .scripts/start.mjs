import { installWhatIsMissing } from './install.mjs';
import { npm } from './run.mjs';

installWhatIsMissing();
console.log('Building…');
npm(['run', '--silent', 'build']);
// In this process, so that it reads the same arguments and stops on the same signal.
await import(new URL('../lib/cli/main.js', import.meta.url).href);
