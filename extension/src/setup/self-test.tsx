import { useState } from "preact/hooks";
import { runSelfTest } from "../api/setup";
import { Dialog } from "../ui/dialog";
import { Form } from "../ui/form";

export function SelfTest() {
  const [open, setOpen] = useState(false);
  const [result, setResult] = useState<Awaited<ReturnType<typeof runSelfTest>>>();
  function close() {
    setOpen(false);
    setResult(undefined);
  }
  return (
    <>
      <button type="button" onClick={() => setOpen(true)}>
        Run the self-test
      </button>
      {open && !result && (
        <Dialog title="Try Tiffin against your budget?" onClose={close}>
          <Form submit="Try it" onSubmit={() => runSelfTest().then(setResult)} onCancel={close}>
            <p>
              Tiffin makes a throw-away account in your budget, tries each kind of request there, and removes what it
              made. Your own accounts are not touched.
            </p>
          </Form>
        </Dialog>
      )}
      {result && (
        <Dialog
          title={result.passed ? "Tiffin works with your budget" : "Lunch Money did something unexpected"}
          wide
          onClose={close}
        >
          <p class="soft">The report holds nothing private, so you can paste it into a bug report.</p>
          <pre class="report">{result.report}</pre>
        </Dialog>
      )}
    </>
  );
}
