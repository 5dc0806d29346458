import { Worker } from 'node:worker_threads';

/** Lists the jobs that the extension hands to its real workers during each test of the suite. */
export function watchWorkers() {
  const { postMessage } = Worker.prototype;
  const watch = { dispatches: [] as { worker: Worker; uri: string }[], areDying: false };
  beforeEach(() => {
    watch.dispatches = [];
    Worker.prototype.postMessage = function (message, transfer) {
      watch.dispatches.push({ worker: this, uri: message.request?.uri ?? '' });
      if (watch.areDying) void this.terminate();
      else postMessage.call(this, message, transfer);
    };
  });
  afterEach(() => {
    Worker.prototype.postMessage = postMessage;
    watch.areDying = false;
  });
  return watch;
}
