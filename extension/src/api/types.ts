export type ImportStatus =
  | "reading"
  | "needs_input"
  | "ready"
  | "queued"
  | "sending"
  | "done"
  | "paused"
  | "failed"
  | "cancelled"
  | "undoing"
  | "undone";
export type RowStatus =
  "new" | "duplicate" | "possible_duplicate" | "invalid" | "excluded" | "sent" | "failed" | "undone";
export type Question = {
  id: string;
  text: string;
  options: string[];
  readings: { option: string; label: string; examples: string[] }[];
};
export type Counts = Record<
  "total" | "new" | "duplicate" | "possibleDuplicate" | "invalid" | "excluded" | "sent" | "failed" | "undone",
  number
>;
export type FileAccount = {
  name: string;
  rows: number;
  account: string | null;
  accountName: string | null;
  suggestion: string | null;
};
export type Layout = {
  summary: string;
  provedByBalance: boolean;
  remembered: boolean;
  answers: Record<string, string>;
  columns: { header: string; role: string; samples: string[] }[];
};
export type Progress = {
  done: number;
  total: number;
  secondsLeft: number | null;
  waitingFor: null | "quota" | "lunch_money" | "settling" | "earlier_import";
  retryAt: string | null;
};
export type BalanceMode = "keep" | "statement" | "adjust";
export type Import = {
  id: string;
  fileName: string;
  createdAt: string;
  status: ImportStatus;
  message: string | null;
  budgetName: string | null;
  questions: Question[];
  counts: Counts;
  accounts: FileAccount[];
  options: { commit: boolean; balance: BalanceMode; applyRules: boolean };
  layout: Layout | null;
  notices: string[];
  closingBalance: null | { amount: string; date: string; newerThanAccount: boolean };
  progress: Progress | null;
};
export type ImportChange = Record<string, unknown>;
export type Guess = { id: number; name: string; confidence: number; reason: string };
export type Row = {
  line: number;
  date: string | null;
  amount: string | null;
  currency: string | null;
  payee: string;
  originalPayee: string;
  notes: string | null;
  label: string | null;
  tags: string[];
  account: string | null;
  status: RowStatus;
  message: string | null;
  category: Guess | null;
  suggestions: Guess[];
  recurring: { id: number; payee: string } | null;
  lookalike: null | { id: number; date: string; amount: string; payee: string };
};
export type RowChange = {
  include?: boolean;
  account?: string;
  date?: string;
  amount?: string;
  payee?: string;
  notes?: string;
  categoryId?: number;
  clearCategory?: boolean;
  applyToLike?: boolean;
};
export type Summary = {
  from: string | null;
  to: string | null;
  uncategorised: number;
  totals: { currency: string | null; moneyIn: string; moneyOut: string }[];
  spending: { category: string | null; currency: string | null; amount: string }[];
};
export type Skipped = { line: number; reason: string };
export type MissedBill = { id: number; payee: string; date: string; amount: string };
export type FileLabel = {
  label: string;
  rows: number;
  category: { id: number; name: string } | null;
  confirmed: boolean;
};
export type LabelMapping = { id: number; label: string; categoryId: number | null; categoryName: string | null };
export type LabelChange = { label: string; categoryId: number | null; create?: boolean; importId?: string };
export type Rule = {
  id: number;
  payeeContains: string | null;
  payeeEquals: string | null;
  minAmount: string | null;
  maxAmount: string | null;
  account: string | null;
  categoryId: number | null;
  categoryName: string | null;
  payee: string | null;
  tags: string[];
  exclude: boolean;
};
export type NewRule = Partial<Omit<Rule, "id" | "categoryName">>;
export type SavedLayout = { id: number; summary: string; header: string[]; accountName: string | null; usedAt: string };
export type Account = { id: string; name: string; currency: string; synced: boolean };
export type Category = { id: number; name: string; group: string | null; income: boolean };
export type Quota = {
  limit: number | null;
  remaining: number | null;
  resetsAt: string | null;
  queued: number;
  waitingFor: null | "quota" | "lunch_money";
  retryAt: string | null;
};
export type Connection = {
  state: "no_token" | "connected" | "refused" | "unreachable";
  budgetName: string | null;
  tokenFromEnvironment: boolean;
  sandbox: boolean;
  message: string | null;
};
export type Pairing = { id: string; name: string; createdAt: string; lastUsedAt: string | null; current: boolean };
export type NewPairing = { id: string; key: string; name: string; owner: boolean };
export type PairingCode = { code: string; expiresAt: string };
