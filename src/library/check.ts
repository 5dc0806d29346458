/**
 * Throws a RangeError unless `value` suits the argument or option called `name`. `call` holds all
 * the arguments, of which those before this one are already checked.
 */
export type Check = (value: unknown, name: string, call: readonly unknown[]) => void;

/** `run`, for callers that no compiler has checked. `checks` are in the order of its parameters. */
export function checked<Run extends (...args: never[]) => unknown>(
  run: Run,
  checks: Readonly<Record<string, Check>>,
): Run {
  const parameters = Object.entries(checks);
  const guarded = (...call: never[]) => {
    parameters.forEach(([name, check], place) => check(call[place], name, call));
    return run(...call);
  };
  return Object.defineProperty(guarded, 'name', { value: run.name }) as Run;
}

export function refuse(name: string, value: unknown, expected: string): never {
  throw new RangeError(`${name} is ${describe(value)}; expected ${expected}.`);
}

export function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 40));
  if (typeof value === 'function') return 'a function';
  if (isList(value)) return `a list of ${value.length}`;
  if (!isObject(value)) return String(value);
  const keys = Object.keys(value).slice(0, 4);
  return keys.length > 0 ? `an object with ${keys.join(', ')}` : 'an object without keys';
}

export function isObject(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === 'object' && value !== null;
}

export function isList(value: unknown): value is ArrayLike<unknown> {
  return isObject(value) && Number.isInteger(value.length);
}

export function satisfying(isValid: (value: unknown) => boolean, expected: string): Check {
  return (value, name) => {
    if (!isValid(value)) refuse(name, value, expected);
  };
}

export const aFunction = satisfying((value) => typeof value === 'function', 'a function');

export function numberFrom(least: number): Check {
  const expected = least === -Infinity ? 'a number' : `a number of ${least} or more`;
  return satisfying((value) => typeof value === 'number' && value >= least, expected);
}

export function wholeNumberFrom(least: number): Check {
  return satisfying(
    (value) => Number.isInteger(value) && Number(value) >= least,
    `a whole number of ${least} or more`,
  );
}

export function oneOf(choices: readonly string[]): Check {
  return satisfying(
    (value) => choices.some((choice) => choice === value),
    `one of ${choices.join(', ')}`,
  );
}

export function optional(check: Check): Check {
  return (value, name, call) => {
    if (value !== undefined) check(value, name, call);
  };
}

export function all(...checks: Check[]): Check {
  return (value, name, call) => checks.forEach((check) => check(value, name, call));
}

export const anArray = satisfying(Array.isArray, 'an array');

export const notEmpty = satisfying(
  (value) => isList(value) && value.length > 0,
  'a list of 1 or more',
);

/** An array or a typed array. Holes are checked too. */
export function listOf(check: Check): Check {
  return (value, name, call) => {
    if (!isList(value)) refuse(name, value, 'a list');
    for (let at = 0; at < value.length; at++) check(value[at], `${name}[${at}]`, call);
  };
}

/** A new field of `Fields` does not compile until it has a check. Other fields are ignored. */
export function fields<Fields>(checks: Readonly<Record<keyof Fields, Check>>): Check {
  const entries = Object.entries<Check>(checks);
  return (value, name, call) => {
    if (!isObject(value) || isList(value)) {
      refuse(name, value, `an object, as in { ${entries[0][0]}: … }`);
    }
    for (const [key, check] of entries) check(value[key], `${name}.${key}`, call);
  };
}
