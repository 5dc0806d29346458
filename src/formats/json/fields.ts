import { parseDecimal } from '../text/decimal';
import { errorAt } from '../text/source';
import { closest, quote, quoteAll, suggest } from '../wording';
import type { Entry, Json } from './value';

/** The keys of an instance or clustering file, read as typed options. */
export class Fields {
  private readonly entries: ReadonlyMap<string, Entry>;

  /** Without an object there are no keys: that of a data file used directly. */
  constructor(object?: Json, overrides?: Json) {
    this.entries = new Map([...(object?.entries() ?? []), ...(overrides?.entries() ?? [])]);
  }

  /** A null stands for an absent key, since that is what Python writes for None. */
  entry(name: string): Entry | undefined {
    const entry = this.entries.get(name);
    return entry?.value.written === 'null' ? undefined : entry;
  }

  value(name: string): Json | undefined {
    return this.entry(name)?.value;
  }

  present(names: readonly string[]): Entry[] {
    return names.flatMap((name) => this.entry(name) ?? []);
  }

  /** The one of `names` that is present, if any is. */
  oneOf(names: readonly string[]): Entry | undefined {
    const found = this.present(names).sort((a, b) => a.key.start - b.key.start);
    if (found.length > 1) {
      const both = `Both ${quote(found[0].name)} and ${quote(found[1].name)} are given`;
      const message = `${both}; expected only one of ${quoteAll(names)}.`;
      throw errorAt(found[1].key, 'conflicting-keys', message);
    }
    return found.at(0);
  }

  text(
    name: string,
    expected: string,
    accepts = (text: string) => text !== '',
  ): string | undefined {
    const value = this.value(name)?.unboxed;
    if (!value) return undefined;
    const text = value.string;
    if (text === undefined || !accepts(text)) throw value.invalid(quote(name), expected);
    return text;
  }

  choice<T extends string>(name: string, choices: readonly T[]): T | undefined {
    const value = this.value(name)?.unboxed;
    if (!value) return undefined;
    const text = value.string ?? '';
    const choice = choices.find((candidate) => candidate === text.trim().toLowerCase());
    if (choice !== undefined) return choice;
    throw value.invalid(quote(name), `one of ${quoteAll(choices)}`, suggest(text, choices));
  }

  flag(name: string): boolean | undefined {
    const value = this.value(name)?.unboxed;
    if (!value) return undefined;
    if (/^(true|false)$/.test(value.written)) return value.written === 'true';
    throw value.invalid(quote(name), 'true or false');
  }

  wholeNumber(name: string): number | undefined {
    return this.numberFromOne(name, 'a whole number of 1 or more', Number.isSafeInteger);
  }

  factor(name: string): number | undefined {
    return this.numberFromOne(name, 'a number of 1 or more', Number.isFinite);
  }

  others(known: readonly string[]): Entry[] {
    return [...this.entries.values()].filter(({ name }) => !known.includes(name));
  }

  /** The keys that are none of `known` but look like a misspelling of an absent one. */
  misspellings(known: readonly string[]): { entry: Entry; meant: string }[] {
    const absent = known.filter((name) => !this.entries.has(name));
    return this.others(known).flatMap((entry) => {
      const meant = closest(entry.name, absent);
      return meant === undefined ? [] : [{ entry, meant }];
    });
  }

  private numberFromOne(name: string, expected: string, accepts: (value: number) => boolean) {
    const value = this.value(name)?.unboxed;
    if (!value) return undefined;
    const text = value.string ?? value.written;
    const number = parseDecimal(text, 0, text.length);
    if (!accepts(number) || number < 1) throw value.invalid(quote(name), expected);
    return number;
  }
}
