// The build generates ./schema from docs/openapi.yaml.
import type { components } from "./schema";

type Schemas = components["schemas"];

export type Account = Schemas["Account"];
export type AccountCoverage = Schemas["AccountCoverage"];
export type BalanceMode = Schemas["BalanceMode"];
export type Bundle = Schemas["Bundle"];
export type Category = Schemas["Category"];
export type Connection = Schemas["Connection"];
export type Counts = Schemas["Counts"];
export type Difference = Schemas["Difference"];
export type Fix = Schemas["Fix"];
export type FileAccount = Schemas["Route"];
export type FileLabel = Schemas["FileLabel"];
export type Import = Schemas["Import"];
export type ImportChange = Schemas["ImportChange"];
export type ImportStatus = Schemas["ImportStatus"];
export type LabelChange = Schemas["LabelChoice"];
export type LabelMapping = Schemas["LabelMapping"];
export type Layout = Schemas["Layout"];
export type MissedBill = Schemas["MissingBill"];
export type NewPairing = Schemas["NewPairing"];
export type NewRule = Schemas["NewRule"];
export type Original = Schemas["Original"];
export type Pairing = Schemas["PairedBrowser"];
export type PairingCode = Schemas["PairingCode"];
export type Progress = Schemas["Progress"];
export type Question = Schemas["Question"];
export type Quota = Schemas["Quota"];
export type Reconciliation = Schemas["AccountReconciliation"];
export type Row = Schemas["Row"];
export type RowChange = Schemas["RowChange"];
export type RowStatus = Schemas["RowStatus"];
export type Rule = Schemas["Rule"];
export type SavedLayout = Schemas["KnownLayout"];
export type Skipped = Schemas["SkippedLine"];
export type Summary = Schemas["Summary"];
