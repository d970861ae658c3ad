import type { FileAccount } from "../api/types";
import { AccountPicker } from "./account-picker";
import { useReview } from "./review-context";

/** The account picker, for the import under review. */
export function AccountSelect({ of }: { of: FileAccount }) {
  const { item, accounts, live } = useReview();
  return <AccountPicker of={of} accounts={accounts} canSkip={item.accounts.length > 1} change={live.change} />;
}
