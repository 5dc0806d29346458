const ERRORS = {
  'missing-file': 'A file that is named does not exist.',
  'unreadable-file': 'A path leads to a folder, a device, a URL or a file that may not be read.',
  'unsupported-format':
    'A file is in a format that is not read, such as a pickle or an R data file.',
  'too-large': 'A file or an instance is past one of the stated limits.',
  'incomplete-file': 'A file is empty or ends in the middle of a value.',
  'invalid-syntax': 'A file breaks the rules of its format.',
  'unsupported-version': 'A file was written for a later version of the format.',
  'duplicate-key': 'A key or a column name stands twice.',
  'missing-key': 'A required key is absent.',
  'conflicting-keys': 'Two keys that exclude each other are both present.',
  'invalid-value': 'A key has a value of the wrong kind or out of range.',
  'ambiguous-data': 'The data can be read in two ways, and an option must say which is meant.',
  'missing-instance': 'A clustering names no instance, and none can be chosen for it.',
  'missing-value': 'A cell that must hold a number is empty, null or NaN.',
  'not-a-number': 'A cell that must hold a number holds something else.',
  'ragged-row': 'A row has more or fewer cells than the others.',
  'unknown-column': 'A column that is named is not in the table.',
  'no-features': 'A table has no column of numbers to use as a feature.',
  'invalid-point': 'A point has no distance to the others under the chosen metric.',
  'matrix-shape': 'A distance matrix is neither square nor condensed.',
  'asymmetric-matrix': 'The distance from one point to another differs from the distance back.',
  'negative-distance': 'A distance, an edge length or a loss is below 0.',
  'nonzero-diagonal': 'A point has a distance to itself.',
  'similarity-matrix': 'A matrix holds similarities where distances are expected.',
  'missing-loss': 'A table of losses leaves out a group.',
  'id-count': 'The number of ids differs from the number of points.',
  'duplicate-id': 'An id stands for two rows.',
  'unknown-id': 'An id or row number is not in the instance.',
  'label-count': 'The number of labels differs from the number of points.',
  'duplicate-member': 'A point is listed twice in the clusters.',
  'unassigned-point': 'A point is in no cluster.',
  'too-many-clusters': 'There are more clusters than k allows.',
  'all-noise': 'Every point is labelled as noise.',
} as const;

const NOTES = {
  'ignored-key': 'A key has no effect: it looks misspelt, or belongs in the other file.',
  'ignored-column': 'A column that could be a feature was left out.',
  'assumed-layout': 'A file could be read in another way, and the likelier reading was taken.',
  'assumed-part': 'A file holds several sheets or arrays, and the likeliest was read.',
  'assumed-join': 'Labels could be matched to points in another way than the one taken.',
  'transposed-table': 'A table has so few rows that its columns may be the points.',
  'edge-weights': 'Edge weights were read as lengths, but look like strengths.',
  'similar-labels': 'Labels differ only by case, spaces or a full stop.',
  'possible-noise': 'A label that was audited as a cluster looks like the mark of noise.',
  'noise-excluded': 'Points with a negative or null label were left out of the audit.',
  'dominant-column': 'One column is on so large a scale that the others hardly count.',
  'other-space': 'The labels fit another scaling, or other columns, than those that are read.',
  'not-a-feature': 'A feature holds labels, ids or a result of the clustering.',
  'not-a-metric': 'Distances break the triangle inequality, so bounds that need it are not used.',
} as const;

export type ErrorCode = keyof typeof ERRORS;
export type NoteCode = keyof typeof NOTES;
export type InputCode = ErrorCode | NoteCode;

/** Every code that reading can report, with what it means. */
export const INPUT_CODES: Readonly<Record<InputCode, string>> = { ...ERRORS, ...NOTES };
