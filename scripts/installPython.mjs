// For CI: installs the Python packages that the test of the tutorial needs, where apt can.
import { aptInstall, canUseApt } from './lib/apt.mjs';
import { findPython } from './lib/findPython.mjs';

if (!findPython() && canUseApt()) {
  try {
    aptInstall('python3-pandas', 'python3-sklearn');
  } catch (error) {
    console.warn(`The test of the tutorial will NOT RUN: ${error.message}`);
  }
}
