import { COMMA, POINT } from '../../text/characters';
import { parseDecimal } from '../../text/decimal';

export interface NumberStyle {
  readonly decimal: '.' | ',' | 'either';
  /** Whether the other mark, standing once before three digits, is known to group thousands. */
  readonly isGrouped: boolean;
}

/** For a first look at a file, before its style is known. */
export const ANY_STYLE: NumberStyle = { decimal: 'either', isGrouped: true };

export const GROUPING_POINT = {
  title: 'Read the point as grouping thousands',
  keys: { decimal: ',' },
};

const LONGEST_NUMBER = 400;
/** 1,234 or 1.234: a thousand and more, or one and a bit. */
const AMBIGUOUS = /^[-+]?[1-9]\d{0,2}[.,]\d{3}$/;
const GROUPED = {
  '.': /^[-+]?[1-9]\d{0,2}(([,'’ \u00a0\u202f])\d{3})(\2\d{3})*(\.\d+)?$/,
  ',': /^[-+]?[1-9]\d{0,2}(([.'’ \u00a0\u202f])\d{3})(\2\d{3})*(,\d+)?$/,
};

export function parseStyled(written: string, { decimal, isGrouped }: NumberStyle): number {
  const plain = parseDecimal(written, 0, written.length, decimal === ',' ? COMMA : POINT);
  if (!Number.isNaN(plain)) return plain;
  if (written.length > LONGEST_NUMBER || !/\d/.test(written)) return NaN;
  if (decimal === 'either') {
    // The comma of "2, 3" is a separator.
    if (written.endsWith(',')) return NaN;
    const withPoint = parseStyled(written, { decimal: '.', isGrouped });
    return Number.isNaN(withPoint) ? parseStyled(written, { decimal: ',', isGrouped }) : withPoint;
  }
  let text = written.replace('−', '-');
  if (GROUPED[decimal].test(text) && (isGrouped || !AMBIGUOUS.test(text))) {
    text = text.replace(decimal === '.' ? /[^-\d.]/g : /[^-\d,]/g, '');
  }
  return parseDecimal(text, 0, text.length, decimal.charCodeAt(0));
}

/** Works out from a file's cells which of point and comma is its decimal mark. */
export class StyleEvidence {
  private readonly certain = { '.': 0, ',': 0 };
  private readonly ambiguous = { '.': 0, ',': 0 };
  private hasGroups = false;

  add(text: string): void {
    if (AMBIGUOUS.test(text)) {
      this.ambiguous[text.includes(',') ? ',' : '.']++;
    } else if (/[.,]/.test(text)) {
      for (const decimal of ['.', ','] as const) {
        if (Number.isNaN(parseStyled(text, { decimal, isGrouped: true }))) continue;
        this.certain[decimal]++;
        this.hasGroups ||= text.includes(decimal === '.' ? ',' : '.');
      }
    }
  }

  /** Whether the only marks seen are points that might group thousands. */
  get hasDoubtfulPoints(): boolean {
    const { certain, ambiguous } = this;
    return ambiguous['.'] > 0 && certain['.'] + certain[','] + ambiguous[','] === 0;
  }

  /** A number that the style leaves in doubt is not read, and so is reported where it stands. */
  style(separator: string): NumberStyle {
    const { certain, ambiguous, hasGroups } = this;
    if (certain[','] > certain['.']) return { decimal: ',', isGrouped: hasGroups };
    // A spreadsheet that separates with commas never has them as decimal marks beside points.
    if (certain['.'] > 0) return { decimal: '.', isGrouped: hasGroups || separator === ',' };
    const isEuropean = separator === ';' && ambiguous[','] > 0;
    return { decimal: isEuropean ? ',' : '.', isGrouped: false };
  }
}
