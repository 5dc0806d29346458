export function timed(work) {
  const start = performance.now();
  const result = work();
  return { result, seconds: (performance.now() - start) / 1000 };
}

/** Of the whole process so far, so it is read before a baseline runs. */
export const peakMegabytes = () => Math.round(process.resourceUsage().maxRSS / 1024);

export const duration = (seconds) =>
  seconds < 1 ? `${Math.round(seconds * 1000)} ms` : `${seconds.toFixed(1)} s`;

export const against = (name, baseline, seconds) =>
  `${name}: ${duration(baseline)} against ${duration(seconds)}, ${(baseline / seconds).toFixed(1)}× faster`;
