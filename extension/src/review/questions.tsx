import type { Import, Question } from "../api/types";
import { type Fields, Form } from "../ui/form";
import { Trouble } from "../ui/notice";
import { singleClick } from "../ui/single-click";
import { useAction } from "../ui/use-action";
import type { Change } from "./change";
import { ShowInPdf } from "./original";
import "./questions.css";

/** The service offers the likeliest years, and the statement may be older than those. */
function OtherYear({ answer }: { answer(year: string): Promise<unknown> }) {
  return (
    <div class="other-answer">
      <Form submit="Use this year" onSubmit={(fields: Fields) => answer(fields("year"))}>
        <label class="choice">
          Another year
          <input name="year" type="number" min="1900" max="2200" required />
        </label>
      </Form>
    </div>
  );
}

function Password({ answer }: { answer(password: string): Promise<unknown> }) {
  return (
    <Form submit="Open the PDF" onSubmit={(fields: Fields) => answer(fields("password"))}>
      <label class="field">
        Password
        <input name="password" type="password" autocomplete="off" required />
        <small>Tiffin keeps it for the next statement. Set-up can forget it.</small>
      </label>
    </Form>
  );
}

function QuestionCard({ item, question, change }: { item: Import; question: Question; change: Change }) {
  const action = useAction();
  const answer = (option: string) => change({ [question.id]: option });
  return (
    <section class="card attention stack question">
      <h2>{question.text}</h2>
      <div class="columns vanishing">
        {question.readings.map(({ option, label, examples }) => (
          <button
            key={option}
            type="button"
            class="reading"
            onClick={singleClick(() => action.run(() => answer(option)))}
          >
            <strong>{label}</strong>
            {examples.map((example) => (
              <small key={example}>{example}</small>
            ))}
          </button>
        ))}
      </div>
      {question.id === "year" && <OtherYear answer={answer} />}
      {question.id === "password" && <Password answer={answer} />}
      {question.id === "unproved" && <ShowInPdf item={item} />}
      <Trouble of={action} />
    </section>
  );
}

/** The open questions about how a file is read. The account picker asks the question about its account. */
export function Questions({ item, change }: { item: Import; change: Change }) {
  const aboutTheFile = item.status === "needs_input" ? item.questions.filter(({ id }) => id !== "account") : [];
  return (
    <>
      {aboutTheFile.map((question) => (
        <QuestionCard key={question.id} item={item} question={question} change={change} />
      ))}
    </>
  );
}
