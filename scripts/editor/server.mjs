import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { constants } from 'node:os';
import path from 'node:path';
import { node } from '../lib/run.mjs';
import { installCodeServer } from './install.mjs';

const START_TIMEOUT_MS = 120_000;

/** Left to Node, these end the process without its exit handlers, and the server would live on. */
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];
const exitOnSignal = (signal) => process.exit(128 + constants.signals[signal]);

function commandLine(profile, args) {
  return [
    installCodeServer(),
    ...['--user-data-dir', path.join(profile, 'data')],
    ...['--extensions-dir', path.join(profile, 'extensions')],
    ...['--config', path.join(profile, 'config.yaml')],
    ...args,
  ];
}

function environment(extra) {
  // Inherited from a VS Code terminal, these would hand the work to that editor or move the port.
  const isInherited = (name) => /^(VSCODE_|CODE_SERVER_|(HASHED_)?PASSWORD$|PORT$)/.test(name);
  const own = Object.entries(process.env).filter(([name]) => !isInherited(name));
  return { ...Object.fromEntries(own), EXTENSIONS_GALLERY: '{}', ...extra };
}

export function installExtension(profile, vsix) {
  const args = commandLine(profile, ['--install-extension', vsix, '--force']);
  node(args, { env: environment(), stdio: 'pipe' });
}

/**
 * Serves VS Code on the loopback interface, on a free port unless one is given.
 * Without a `password` any local user can get in, which suits only throwaway tests.
 */
export async function serveEditor({ profile, password, port = 0, workspaceTrust = false }) {
  const args = commandLine(profile, [
    ...['--bind-addr', `127.0.0.1:${port}`, '--auth', password ? 'password' : 'none'],
    ...['--session-socket', path.join(profile, 'session.sock')],
    ...['--disable-telemetry', '--disable-update-check', '--disable-getting-started-override'],
    '--disable-proxy',
    ...(workspaceTrust ? [] : ['--disable-workspace-trust']),
  ]);
  // In a process group of its own, so that stopping it also stops its extension hosts.
  const server = spawn(process.execPath, args, {
    env: environment(password && { PASSWORD: password }),
    stdio: ['ignore', 'pipe', 'pipe'],
    detached: true,
  });
  const ended = once(server, 'exit');
  const kill = () => killGroup(server.pid);
  process.once('exit', kill);
  for (const signal of SIGNALS) process.once(signal, exitOnSignal);
  const stop = async () => {
    process.off('exit', kill);
    for (const signal of SIGNALS) process.off(signal, exitOnSignal);
    kill();
    await ended;
  };
  try {
    return { port: await announcedPort(server), stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

function killGroup(pid) {
  try {
    process.kill(-pid, 'SIGKILL');
  } catch (error) {
    if (error.code !== 'ESRCH') throw error;
  }
}

function announcedPort(server) {
  return new Promise((resolve, reject) => {
    let output = '';
    const fail = (what) => reject(new Error(`The editor's server ${what}.\n${output}`));
    setTimeout(() => fail('did not start in time'), START_TIMEOUT_MS).unref();
    server.once('exit', () => fail('stopped'));
    for (const stream of [server.stdout, server.stderr]) {
      stream.on('data', (chunk) => {
        output = (output + chunk).slice(-10_000);
        const port = /listening on http:\/\/127\.0\.0\.1:(\d+)/.exec(output)?.[1];
        if (port) resolve(Number(port));
      });
    }
  });
}
