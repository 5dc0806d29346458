import type { Clustering } from '../../formats/model';
import type { Job } from '../job';
import type { Deadline } from '../../core/deadline';
import { labelTableOf } from '../labelTableOf';
import { loadCachedClustering } from '../load';
import { describeGroup } from './evaluateGroup';
import { inspect } from './inspect';
import type {
  GroupEvaluation,
  GroupRequest,
  RowLocations,
  RowRequest,
} from '../../report/panel/model';
import { lossesOfRow } from './presentLosses';
import { snapshotJob } from './snapshotJob';
import { tableOf } from './tableOf';
import { viewOf } from './viewOf';

export const panelJobs = {
  view: onClustering((clustering, _, deadline) => viewOf(clustering, deadline)),
  table: onClustering((clustering, _, deadline) => tableOf(clustering, deadline)),
  evaluateGroup: onClustering<GroupRequest, GroupEvaluation | undefined>(describeGroup),
  snapshot: snapshotJob,
  labelTable: onClustering((clustering, { labels }: { uri: string; labels?: Int32Array }) =>
    labelTableOf(clustering, labels),
  ),
  inspect: onClustering(inspect),
  rowLosses: onRow(lossesOfRow),
  locateRow: onRow((clustering, row): RowLocations => ({
    label: clustering.locateLabel(row),
    data: clustering.instance.locateRow(row),
    anchor: clustering.anchor,
  })),
};

function onClustering<Request extends { readonly uri: string }, Result>(
  work: (clustering: Clustering, request: Request, deadline: Deadline) => Result,
): Job<Request, Result> {
  return async (request, { files, cancellation }) =>
    work(await loadCachedClustering(request.uri, files), request, cancellation);
}

/** The result is undefined when an edit has taken the row away. */
function onRow<Result>(work: (clustering: Clustering, row: number) => Result) {
  return onClustering((clustering, { row }: RowRequest) =>
    row < clustering.labels.length ? work(clustering, row) : undefined,
  );
}
