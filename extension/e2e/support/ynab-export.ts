import { csv } from "./gestures";

const groups = {
  Car: "Insurance, Fuel, Repairs, Parking",
  Home: "Insurance, Rent, Repairs, Garden",
  Everyday: "Groceries, Dining Out, Coffee, Clothing",
  Pastimes: "Kite Club, Pottery, Sailing",
  Income: "Salary, Dividends",
};
const named = Object.entries(groups).flatMap(([group, names]) => names.split(", ").map((name) => [group, name]));
const namedAccounts = ["Checking", "Elm Bank Savings", "Elm Visa", "Car Loan", "Roth IRA", "Wallet", "Old Store Card"];

/** An export as YNAB writes it, with one transfer, and a row in each category. Beyond the usual names come numbered ones. */
export function ynabExport(name: string, accountCount = namedAccounts.length, categoryCount = named.length): File {
  const account = (at: number) => namedAccounts[at % accountCount] ?? `Jar ${at % accountCount}`;
  const line = (at: number, payee: string, group: string, category: string, out: string, into: string) =>
    `${account(at)},,03/${13 + (at % 15)}/2019,${payee},${group && `${group}: ${category}`},${group},${category},,${out},${into},Cleared`;
  const rows = Array.from({ length: categoryCount }, (_, at) => {
    const [group = "", category = ""] = named[at] ?? [`Project ${Math.floor(at / 10)}`, `Stage ${at}`];
    const amounts: [string, string] = group === "Income" ? ["$0.00", `$${at}.00`] : [`$${at + 1}.25`, "$0.00"];
    return line(at, `Payee ${at}`, group, category, ...amounts);
  });
  return csv(
    name,
    "Account,Flag,Date,Payee,Category Group/Category,Category Group,Category,Memo,Outflow,Inflow,Cleared",
    ...rows,
    line(0, "Transfer : Elm Visa", "", "", "$400.00", "$0.00"),
    line(2, "Transfer : Checking", "", "", "$0.00", "$400.00"),
  );
}
