import { lockedPackages } from './install.mjs';
import { fail } from './run.mjs';

// A recorded address would tie every clone to the registry of whoever last changed the lock file.
const tied = Object.entries(lockedPackages()).filter(([, { resolved }]) => resolved !== undefined);
if (tied.length > 0) {
  fail(
    `package-lock.json has a "resolved" address for ${tied.length} of its packages, such as ${tied[0][0]}.\n` +
      'Run "npm install --package-lock-only" with the project’s .npmrc in place.',
  );
}
console.log('The lock file holds no registry addresses.');
