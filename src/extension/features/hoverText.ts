import type { Inspection } from '../../report/panel/model';
import { LOSS_MEANINGS, lowerBoundText } from '../../report/wording/factorText';
import { counted, numberText, quantityText, shortened } from '../../report/wording/phrases';
import { inertMarkdown } from '../ui/inertText';

const name = (text: string) => inertMarkdown(shortened(text.trim()));

/** Markdown. `source` names the clustering when the hover is in another file. */
export function hoverText(inspection: Inspection, source?: string): string {
  const { row, id, cluster, losses, gains } = inspection;
  const who = id === String(row) ? `**Row ${row}**` : `**${name(id)}** (row ${row})`;
  const where = source === undefined ? '' : ` of ${inertMarkdown(source)}`;
  if (!cluster) return `${who} is noise${where}, and is left out of the audit.`;

  const heading = `${who} is in cluster **${name(cluster.name)}**${where} (${counted(cluster.size, 'point')})`;
  const lines = losses.map(({ loss, value }) => {
    const leaving = gains.find((gain) => gain.loss === loss);
    const now = `- ${capitalised(LOSS_MEANINGS[loss])}: **${quantityText(value)}**`;
    return leaving ? `${now}, or ${gainText(leaving)}` : now;
  });
  return `${heading}\n\n${lines.join('\n')}`;
}

function gainText({ coalitionSize, after, gain }: Inspection['gains'][number]): string {
  const group = `the group of ${numberText(coalitionSize)} that would leave`;
  return `**${quantityText(after)}** in ${group} (${lowerBoundText(gain)}× better off)`;
}

function capitalised(text: string): string {
  return text[0].toUpperCase() + text.slice(1);
}
