import { MINUS, NINE, PLUS, POINT, ZERO } from './characters';

const LOWER_E = 101;
const UPPER_E = 69;
/** The powers of ten that a double holds exactly. */
const POWERS = Array.from({ length: 23 }, (_, exponent) => Number(`1e${exponent}`));

/**
 * The decimal number that fills `start`…`end`, or NaN. Unlike `Number` it refuses empty text and
 * other bases, and it makes no string for a short number.
 */
export function parseDecimal(text: string, start: number, end: number, mark = POINT): number {
  const sign = text.charCodeAt(start);
  let at = sign === MINUS || sign === PLUS ? start + 1 : start;
  let mantissa = 0;
  let digits = 0;
  let markAt = -1;
  for (; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code >= ZERO && code <= NINE) {
      mantissa = mantissa * 10 + (code - ZERO);
      digits++;
    } else if (code === mark && markAt < 0) markAt = at;
    else break;
  }
  const exponent = at < end ? parseExponent(text, at, end) : 0;
  if (digits === 0 || Number.isNaN(exponent)) return NaN;
  const power = exponent - (markAt < 0 ? 0 : at - markAt - 1);
  // One operation on two exact doubles is correctly rounded.
  if (mantissa <= Number.MAX_SAFE_INTEGER && Math.abs(power) < POWERS.length) {
    const magnitude = power < 0 ? mantissa / POWERS[-power] : mantissa * POWERS[power];
    return sign === MINUS ? -magnitude : magnitude;
  }
  const written = text.slice(start, end);
  return Number(mark === POINT ? written : written.replace(String.fromCharCode(mark), '.'));
}

function parseExponent(text: string, start: number, end: number): number {
  const letter = text.charCodeAt(start);
  if (letter !== LOWER_E && letter !== UPPER_E) return NaN;
  const sign = text.charCodeAt(start + 1);
  let at = sign === MINUS || sign === PLUS ? start + 2 : start + 1;
  if (at >= end) return NaN;
  let exponent = 0;
  for (; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code < ZERO || code > NINE) return NaN;
    exponent = exponent * 10 + (code - ZERO);
  }
  return sign === MINUS ? -exponent : exponent;
}
