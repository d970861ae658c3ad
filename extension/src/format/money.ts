type Style = { signed?: boolean; locale?: string };

// Making a format costs far more than using one, and a table uses the same few for every row.
const formats = new Map<string, Intl.NumberFormat>();

/** Intl reads a decimal string exactly, so no amount passes through a float. */
export function formatMoney(amount: string, currency?: string | null, { signed, locale }: Style = {}): string {
  const id = `${locale} ${currency} ${signed}`;
  const format =
    formats.get(id) ??
    new Intl.NumberFormat(locale, {
      ...(currency && /^[a-z]{3}$/i.test(currency) ? { style: "currency", currency } : { minimumFractionDigits: 2 }),
      // Lunch Money keeps four places; rounding them away would hide a misread amount.
      maximumFractionDigits: 4,
      signDisplay: signed ? "exceptZero" : "auto",
    });
  formats.set(id, format);
  return format.format((Number(amount) === 0 ? "0" : amount) as `${number}`).replace("-", "−");
}

export const isMoneyOut = (amount: string) => amount.startsWith("-");

export const magnitude = (amount: string) => amount.replace(/^-/, "");

export const turned = (amount: string) => (amount.startsWith("-") ? amount.slice(1) : amount && `-${amount}`);
