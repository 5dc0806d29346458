export const panelJobs = {};
