// `npm run package`: builds and writes the .vsix. A path may follow.
import { packVsix } from './lib/packVsix.mjs';
import { setUp } from './lib/setUp.mjs';

setUp();
packVsix(process.argv[2]);
