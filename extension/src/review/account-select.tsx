import type { FileAccount } from "../api/types";
import { AccountPicker } from "./account-picker";
import { useReview } from "./review-context";

/** The account picker, for the import under review. */
export function AccountSelect({ of }: { of: FileAccount }) {
  const { accounts, live } = useReview();
  return <AccountPicker of={of} accounts={accounts} change={live.change} />;
}
