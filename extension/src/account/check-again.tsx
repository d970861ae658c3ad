import { checkAgain } from "../api/coverage";
import { Icon } from "../ui/icon";
import { Trouble } from "../ui/notice";
import { useAction } from "../ui/use-action";

export function CheckAgain({ onChecked }: { onChecked(): void }) {
  const action = useAction();
  return (
    <>
      <button
        type="button"
        class="small"
        aria-busy={action.busy}
        onClick={() => action.run(() => checkAgain().then(onChecked))}
      >
        <Icon name="repeat" />
        Check again
      </button>
      <Trouble of={action} />
    </>
  );
}
