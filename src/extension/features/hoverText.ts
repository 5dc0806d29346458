import type { Inspection } from '../../jobs/panel/model';
import { CRITERION_NAMES, LOSS_MEANINGS, lowerBoundText } from '../../jobs/wording/factorText';
import { counted, shortened } from '../../jobs/wording/phrases';
import { inertMarkdown } from '../ui/inertText';

const name = (text: string) => inertMarkdown(shortened(text.trim()));

/** Markdown. `source` names the clustering when the hover is in another file. */
export function hoverText(inspection: Inspection, source?: string): string {
  const { row, id, cluster, losses, gains } = inspection;
  const who = id === String(row) ? `**Row ${row}**` : `**${name(id)}** (row ${row})`;
  const where = source === undefined ? '' : ` of ${inertMarkdown(source)}`;
  if (!cluster) return `${who} is noise${where}, and is left out of the audit.`;

  const heading = `${who} is in cluster **${name(cluster.name)}**${where} (${counted(cluster.size, 'point')})`;
  const lines = losses.flatMap(({ loss, value }) => [
    `- ${capitalised(LOSS_MEANINGS[loss])}: **${lossText(value)}**`,
    ...gains.filter((gain) => gain.loss === loss).map(gainLine),
  ]);
  return `${heading}\n\n${lines.join('\n')}`;
}

function gainLine({ criterion, coalitionSize, after, gain }: Inspection['gains'][number]): string {
  const coalition = `${criterion === 'fjr' ? CRITERION_NAMES.fjr : criterion} coalition of ${coalitionSize}`;
  return `  - ${lossText(after)} in the ${coalition}: **${lowerBoundText(gain)}×** better off`;
}

function lossText(loss: number): string {
  return loss === Infinity ? '∞' : String(Number(loss.toPrecision(4)));
}

function capitalised(text: string): string {
  return text[0].toUpperCase() + text.slice(1);
}
