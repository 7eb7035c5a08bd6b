import { findChromium } from './chromium.mjs';
import { installWhatIsMissing } from './install.mjs';
import { npm } from './run.mjs';

installWhatIsMissing();
for (const script of ['lint', 'types', 'test:unit', 'build']) npm(['run', script]);
npm(['run', 'test:browser'], { env: { ...process.env, CHROMIUM_PATH: await findChromium() } });
