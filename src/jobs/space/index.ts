import { doubtsJob } from './doubtsJob';
import { instancesBesideJob } from './instancesBesideJob';
import { surveyJob } from './surveyJob';

export const spaceJobs = {
  doubts: doubtsJob,
  instancesBeside: instancesBesideJob,
  survey: surveyJob,
};
