import { csv } from "./gestures";
import type { Tiffin } from "./tiffin";

type Entry = { date: string; payee: string; cents: number; balance: number };
type Month = { from: string; to: string; entries: Entry[]; closing: number };

/** What happens every month: the day, the bank's text, and the amount in cents. */
type Habit = [day: number, payee: string, cents: number];
type Account = { name: string; opening: number; habits: Habit[]; write(month: Month): File };

const money = (cents: number) => (cents / 100).toFixed(2);
const digits = (date: string) => date.replaceAll("-", "");

function ofx(name: string, kind: "bank" | "card", number: string) {
  const [set, reply, from] =
    kind === "bank" ? ["BANKMSGSRSV1", "STMT", "BANKACCTFROM"] : ["CREDITCARDMSGSRSV1", "CCSTMT", "CCACCTFROM"];
  const transaction = ({ date, payee, cents }: Entry) =>
    `<STMTTRN><TRNTYPE>OTHER<DTPOSTED>${digits(date)}<TRNAMT>${money(cents)}<FITID>${date}${cents}<NAME>${payee}</STMTTRN>`;
  return (month: Month) =>
    csv(
      name,
      "OFXHEADER:100",
      "DATA:OFXSGML",
      "",
      `<OFX><${set}><${reply}TRNRS><${reply}RS><CURDEF>USD<${from}><ACCTID>${number}</${from}>`,
      `<BANKTRANLIST><DTSTART>${digits(month.from)}<DTEND>${digits(month.to)}`,
      ...month.entries.map(transaction),
      `</BANKTRANLIST><LEDGERBAL><BALAMT>${money(month.closing)}<DTASOF>${digits(month.to)}</LEDGERBAL>`,
      `</${reply}RS></${reply}TRNRS></${set}></OFX>`,
    );
}

const withBalance = (name: string) => (month: Month) =>
  csv(
    name,
    "Posted,Details,Amount,Running balance",
    ...month.entries.map(({ date, payee, cents, balance }) => [date, payee, money(cents), money(balance)].join()),
  );

const accounts: Account[] = [
  {
    name: "Everyday checking",
    opening: 212_040,
    write: withBalance("checking.csv"),
    habits: [
      [1, "HARBOR WORKS PAYROLL", 310_000],
      [2, "ELM ROW LETTINGS", -140_000],
      [5, "TRANSFER TO SAVINGS 7731", -30_000],
      [9, "GREENLEAF MARKET", -8_412],
      [14, "CITY WATER", -4_310],
      [20, "PAYMENT TO VISA 9052", -25_000],
      [23, "GREENLEAF MARKET", -6_177],
      [28, "MILL STREET PHARMACY", -1_865],
    ],
  },
  {
    // The same bank as the first, so only its balance tells the two apart.
    name: "Joint checking",
    opening: 88_015,
    write: withBalance("export (1).csv"),
    habits: [
      [1, "ASHBY SCHOOL PAYROLL", 145_000],
      [7, "LITTLE OAKS DAYCARE", -92_000],
      [16, "NORTHSIDE HARDWARE", -3_799],
      [28, "CORNER BAKERY", -1_240],
    ],
  },
  {
    name: "Rainy day savings",
    opening: 640_000,
    write: ofx("savings.ofx", "bank", "40017731"),
    habits: [
      [5, "TRANSFER FROM CHECKING", 30_000],
      [28, "INTEREST", 1_312],
    ],
  },
  {
    name: "Visa",
    opening: -31_020,
    write: ofx("visa.qfx", "card", "4000000000009052"),
    habits: [
      [3, "PINE CINEMA", -2_850],
      [8, "RIVER FUEL", -5_233],
      [13, "NOODLE HOUSE", -4_118],
      [21, "PAYMENT THANK YOU", 25_000],
      [26, "OUTDOOR SUPPLY", -11_995],
    ],
  },
  {
    name: "Travel card",
    opening: -9_900,
    write: ofx("travel.qbo", "card", "5100000000003318"),
    habits: [
      [4, "COAST RAIL", -6_420],
      [18, "SEAVIEW INN", -14_575],
    ],
  },
];

/** A made-up household's five accounts, whose statements follow on from each other, starting in this month. */
export class Household {
  readonly names = accounts.map(({ name }) => name);

  /** @param month 1 is January */
  constructor(
    private readonly year: number,
    private readonly month: number,
  ) {}

  /** One file for each account, for the month that comes so many after the first. */
  statements(monthsLater: number): File[] {
    return accounts.map((account) => account.write(this.#month(account, monthsLater)));
  }

  /** Creates the accounts and imports their first statements, so that Tiffin knows them. */
  async moveIn(tiffin: Tiffin): Promise<void> {
    for (const [index, file] of this.statements(0).entries()) {
      await tiffin.upload(file, { account: `create:${this.names[index]}`, commit: "true" }, "done");
    }
  }

  #month(account: Account, later: number): Month {
    const day = (day: number, month = later) =>
      new Date(Date.UTC(this.year, this.month - 1 + month, day)).toISOString().slice(0, 10);
    let balance = later === 0 ? account.opening : this.#month(account, later - 1).closing;
    const entries = account.habits.map(([on, payee, usual]) => {
      // Round sums are standing orders. All else varies from month to month.
      const cents = usual % 1000 === 0 ? usual : usual + 37 * later;
      balance += cents;
      return { date: day(on), payee, cents, balance };
    });
    return { from: day(1), to: day(0, later + 1), entries, closing: balance };
  }
}
