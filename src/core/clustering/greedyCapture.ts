import type { Space } from '../agents';
import { smallestAgentBall } from '../cohesion/smallestAgentBall';
import type { Control } from '../deadline';
import { greedyCohesiveClustering } from './greedyCohesive';

/** GreedyCapture. In a metric it is 4-FJR (average loss), and 2-FJR and in the 2-core (maximum). */
export function greedyCapture(space: Space, k: number, control: Control = {}): Int32Array {
  return greedyCohesiveClustering(space, k, smallestAgentBall(space, control), control);
}
