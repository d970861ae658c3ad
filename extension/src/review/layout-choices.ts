/** A label for each answer that the service accepts. */
export type Choices = Record<string, string>;

export const roles: Choices = {
  date: "Date",
  postedDate: "Date booked",
  amount: "Amount",
  oppositeAmount: "Amount, the other way round",
  debit: "Money out",
  credit: "Money in",
  direction: "In or out flag",
  fee: "Fee",
  balance: "Running balance",
  currency: "Currency",
  counterparty: "The other party",
  payee: "Who was paid",
  payer: "Who paid",
  description: "The bank's text",
  details: "Reference or message",
  type: "Kind of transaction",
  name: "Tidy payee",
  notes: "Notes",
  category: "Category",
  tags: "Tags",
  merchantCode: "Merchant category code",
  account: "Account",
  status: "Booked or pending",
  ignore: "Not used",
};

export const layoutParts: { id: string; name: string; choices: Choices }[] = [
  {
    id: "dateOrder",
    name: "Dates",
    choices: { dmy: "Day, month, year", mdy: "Month, day, year", ymd: "Year, month, day" },
  },
  {
    id: "sign",
    name: "Money out is",
    choices: { "out-is-negative": "Negative", "out-is-positive": "Positive" },
  },
  { id: "decimalMark", name: "Decimal mark", choices: { point: "Point: 1,234.56", comma: "Comma: 1.234,56" } },
  { id: "delimiter", name: "Separator", choices: { comma: "Comma", semicolon: "Semicolon", tab: "Tab", bar: "Bar" } },
  {
    id: "encoding",
    name: "Encoding",
    choices: {
      "UTF-8": "UTF-8",
      "UTF-16LE": "UTF-16, little-endian",
      "UTF-16BE": "UTF-16, big-endian",
      "windows-1252": "Western (Windows-1252)",
      "windows-1250": "Central European (Windows-1250)",
      "windows-1251": "Cyrillic (Windows-1251)",
      Shift_JIS: "Japanese (Shift-JIS)",
      GBK: "Chinese (GBK)",
      "EUC-KR": "Korean (EUC-KR)",
    },
  },
];

export const numberParts = [
  { id: "headerLine", name: "Header on line (0 for none)" },
  { id: "year", name: "Year of the newest row" },
];
