import { call, list, send } from "./http";
import type { Import, LabelChange, LabelMapping, NewRule, Rule, SavedLayout } from "./types";

export const listRules = () => list<Rule>("/rules", "rules");
export const addRule = (rule: NewRule) => call<Rule>("POST", "/rules?wait=false", rule);
export const replaceRule = ({ id }: Rule, rule: NewRule) => call<Rule>("PUT", `/rules/${id}?wait=false`, rule);
export const deleteRule = ({ id }: Rule) => send("DELETE", `/rules/${id}?wait=false`);

export const listLabels = () => list<LabelMapping>("/labels", "labels");
export const mapLabel = (change: LabelChange) => call<LabelMapping>("PUT", "/labels", change);
export const forgetLabel = ({ id }: LabelMapping) => send("DELETE", `/labels/${id}`);

export const listLayouts = () => list<SavedLayout>("/layouts", "layouts");
export const forgetLayout = ({ id }: SavedLayout) => send("DELETE", `/layouts/${id}`);

export const countPasswords = async () => (await call<{ count: number }>("GET", "/passwords")).count;
export const forgetPasswords = () => send("DELETE", "/passwords");

export const takeStatementBalance = (importId: string, take: boolean) =>
  send("PUT", `/imports/${importId}/balance`, { body: { take } });
export const countEarlierRows = async ({ id }: Rule) =>
  (await call<{ count: number }>("GET", `/rules/${id}/earlier`)).count;
export const applyToEarlierRows = ({ id }: Rule) => call<Import>("POST", `/rules/${id}/earlier`);
