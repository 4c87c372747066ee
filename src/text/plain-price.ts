const COUNTERS: Record<string, number> = { 億: 1e8, 亿: 1e8, 억: 1e8, 万: 1e4, 萬: 1e4, 만: 1e4, 千: 1e3, 천: 1e3 };
/** 1億2000万, 12만 9000 and 3万5千: each counter multiplies the number before it, and the parts add up. */
const COUNTED =
  /(?<![\d.,])(?:\d[\d,]{0,5}(?:\.\d{1,4})?[億亿억万萬만千천]{1,2}(?: (?=\d[\d,]{0,4}[万萬만千천원円元]))?){1,3}(?:\d,\d{3}|\d{1,4})?/g;

/** These are also model names and initials, so they count only beside a dinar's three decimals, or where that is expected. */
const DINARS: Record<string, string> = { KD: 'KWD', BD: 'BHD', JD: 'JOD', RO: 'OMR', DT: 'TND', TD: 'TND' };
const DINAR = /(?<![\p{L}.])([KBJ]\.?D|RO|DT|TD)\.?(?!\p{L})/gu;

/** A price text with its local ways of writing a number replaced by the one way that the price reader knows. */
export function plainPrice(text: string, expected: string | undefined): string {
  const plain = (/^[ -~]*$/.test(text) ? text : inAscii(text)).replace(/\s+/g, ' ').trim();
  const hundredths = (sign: string) => (_: string, lead: string, amount: string) =>
    `${lead}${sign}${Number((Number(amount) / 100).toFixed(4)).toFixed(amount.includes('.') ? 4 : 2)}`;
  return (
    plain
      // French shops put the sign where the comma would be: 35€99.
      .replace(/^(\d+) ?€ ?(\d\d)$/, '$1,$2 €')
      .replace(/(^|[^\w.,$])(\d{1,3}(?:\.\d\d?)?) ?¢/g, hundredths('$'))
      // "4K 60p" is a camera, so pence count only as a text's one number.
      .replace(/^(\D{0,12}\s|)(\d\d?(?:\.\d)?)p\b(?=\D*$)/, (...parts) =>
        (expected ?? 'GBP') === 'GBP' ? hundredths('£')(parts[0], parts[1], parts[2]) : parts[0],
      )
      .replace(DINAR, (sign, letters: string, at: number) => {
        const code = DINARS[letters.replace('.', '')] ?? sign;
        const hasDecimals =
          /\d[.,]\d{3} ?$/.test(plain.slice(Math.max(0, at - 6), at)) ||
          /^ ?\d[\d, ]{0,8}[.,]\d{3}(?!\d)/.test(plain.slice(at + sign.length, at + 20));
        return hasDecimals || code === expected ? code : sign;
      })
  );
}

function inAscii(text: string): string {
  return text
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .replace(/[٠-٩۰-۹]/g, (digit) => String(digit.charCodeAt(0) % 16))
    .replace(/(?<=\d[.,])[–—]+/g, '-')
    .replaceAll('٫', '.')
    .replaceAll('٬', ',')
    .replace(COUNTED, (counted) => String(Math.round(sumOf(counted))));
}

/** A larger counter multiplies all that is smaller before it, as in 2千万. */
function sumOf(counted: string): number {
  let [total, group] = [0, 0];
  for (const [, digits = '', counter = ''] of counted.replaceAll(',', '').matchAll(/([\d.]*)([^\d. ]?)/g)) {
    const factor = COUNTERS[counter] ?? 1;
    if (factor < 1e4) group += Number(digits) * factor;
    else [total, group] = [total + (group + Number(digits)) * factor, 0];
  }
  return total + group;
}
