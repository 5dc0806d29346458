import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { EXIT_CODES } from './exitCodes';

/**
 * To spare bounds checks, Node reserves 10 GB of addresses for each thread's WebAssembly memory.
 * This flag has it check bounds instead, but works only when Node starts.
 */
const FLAG = '--disable-wasm-trap-handler';

/** Whether `ulimit -v` is in force, and the flag is not. Only Linux enforces that limit. */
export function lacksAddressSpace(): boolean {
  if (process.platform !== 'linux' || process.execArgv.includes(FLAG)) return false;
  try {
    return /^Max address space\s+\d/m.test(readFileSync('/proc/self/limits', 'utf8'));
  } catch {
    return false;
  }
}

/** Runs this same command in a process that has the flag, and resolves with its exit code. */
export function rerunWithSmallMemories(): Promise<number> {
  const args = [FLAG, ...process.execArgv, ...process.argv.slice(1)];
  const child = spawn(process.execPath, args, { stdio: 'inherit' });
  for (const signal of ['SIGINT', 'SIGTERM'] as const) process.on(signal, () => child.kill(signal));
  return new Promise((resolve, reject) => {
    child.on('error', reject);
    child.on('exit', (code, signal) => {
      if (signal) {
        process.stderr.write(
          `fairclust was ended by ${signal}. Its memory is limited by ulimit -v.\n`,
        );
      }
      resolve(code ?? EXIT_CODES.failed);
    });
  });
}
