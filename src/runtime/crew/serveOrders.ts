import { machine } from '../../core/kernels/machine';
import { ORDERS } from '../../core/search/orders';
import { Sites } from '../../core/space/sites';
import { counting } from '../../core/task';
import { HAS_REPLIED, IS_CANCELLED, IS_READY } from './protocol';
import type { HelperSetup, OrderMessage, Reply } from './protocol';

/** Carries out on this thread the orders that a job's thread hands over. */
export function serveOrders({ port, flags, bell }: HelperSetup): void {
  // A helper that cannot have its memory ends here, before any order could be lost with it.
  machine();
  let sites: Sites | undefined;

  function carryOut({ index, request, space, table }: OrderMessage): Reply {
    if (space) sites = new Sites(space);
    if (!sites) throw new Error('An order came before its space.');
    if (table && !sites.table) sites.adopt(table);
    const task = counting(ORDERS[index](sites.distances, request as never));
    while (Atomics.load(flags, IS_CANCELLED) === 0) {
      const step = task.next();
      if (step.done) return { type: 'done', done: step.value };
    }
    return { type: 'cancelled' };
  }

  port.on('message', (message: OrderMessage) => {
    try {
      port.postMessage(carryOut(message));
    } catch (error) {
      port.postMessage({ type: 'fault', error } satisfies Reply);
    }
    Atomics.store(flags, HAS_REPLIED, 1);
    Atomics.add(bell, 0, 1);
    Atomics.notify(bell, 0);
  });
  Atomics.store(flags, IS_READY, 1);
}
