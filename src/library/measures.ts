import * as search from '../core/audit/audit';
import * as estimate from '../core/audit/auditFjr';
import * as paper from '../core/audit/paperAudit';
import * as factors from '../core/factor';
import * as losses from '../core/losses';
import * as objectives from '../core/objectives';
import * as threshold from '../core/threshold';
import * as is from './arguments';
import {
  aFunction,
  all,
  checked,
  fields,
  isList,
  isObject,
  listOf,
  notEmpty,
  numberFrom,
  oneOf,
  optional,
  refuse,
  satisfying,
  wholeNumberFrom,
  type Check,
} from './check';

const AUDIT_OPTIONS = {
  k: is.count,
  alpha: is.alpha,
  delta: is.delta,
  losses: is.losses,
  criteria: optional(is.someOf(factors.CRITERIA)),
  goal: optional(oneOf(['exact', 'verdict'])),
  deadline: is.deadline,
  onProgress: is.onProgress,
};

export const audit = checked(search.audit, {
  agents: is.agents,
  labels: is.labels,
  options: fields<search.AuditOptions>(AUDIT_OPTIONS),
});

const withFjr = satisfying(
  (criteria) => Array.isArray(criteria) && criteria.includes('fjr'),
  'fjr among them, since AuditFJR does not bound the core',
);

export const paperAudit = checked(paper.paperAudit, {
  agents: is.agents,
  labels: is.labels,
  options: fields<search.AuditOptions>({
    ...AUDIT_OPTIONS,
    criteria: all(AUDIT_OPTIONS.criteria, optional(withFjr)),
  }),
});

export const auditFjr = checked(estimate.auditFjr, {
  agents: is.agents,
  labels: is.labels,
  options: fields<estimate.AuditFjrOptions>({
    k: is.count,
    loss: is.loss,
    subroutine: optional(aFunction),
    deadline: is.deadline,
    onProgress: is.onProgress,
  }),
});

const factor: Check = (value, name, call) => {
  if (!isObject(value) || !('lower' in value)) {
    refuse(name, value, "one of an audit's factors, with lower and upper");
  }
  for (const end of ['lower', 'upper']) {
    // As the JSON report writes it.
    if (value[end] !== 'Infinity') numberFrom(0)(value[end], `${name}.${end}`, call);
  }
  const [lower, upper] = [Number(value.lower), Number(value.upper)];
  if (factors.exceeds(lower, upper)) refuse(`${name}.upper`, upper, `at least lower, ${lower}`);
};

export const verdictOf = checked(factors.verdictOf, { factor, alpha: is.alpha });

const memberLosses = all(notEmpty, listOf(numberFrom(0)));

export const gainOf = checked(factors.gainOf, {
  criterion: oneOf(factors.CRITERIA),
  before: memberLosses,
  after: all(memberLosses, (after, name, [, before]) => {
    if (isList(after) && isList(before) && after.length !== before.length) {
      refuse(name, after, `as many losses as before, ${before.length}`);
    }
  }),
});

export const clusterLosses = checked(losses.clusterLosses, {
  agents: is.agents,
  labels: is.labels,
  loss: is.loss,
  control: is.control,
});

export const groupLosses = checked(losses.groupLosses, {
  agents: is.agents,
  rows: is.rows,
  loss: is.loss,
  control: is.control,
});

export const objectivesOf = checked(objectives.objectivesOf, {
  space: is.space,
  labels: is.labels,
  control: is.control,
});

export const entitlementThreshold = checked(threshold.entitlementThreshold, {
  size: wholeNumberFrom(0),
  k: is.count,
  delta: is.delta,
});
