import { findChromium } from './chromium.mjs';
import { installWhatIsMissing } from './install.mjs';
import { npm, npmSideBySide } from './run.mjs';

installWhatIsMissing();
await npmSideBySide(['lint', 'types', 'test:unit', 'build']);
npm(['run', 'test:browser'], { env: { ...process.env, CHROMIUM_PATH: await findChromium() } });
