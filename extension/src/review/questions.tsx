import { changeImport } from "../api/imports";
import type { Question } from "../api/types";
import { Trouble } from "../ui/notice";
import { singleClick } from "../ui/single-click";
import { useAction } from "../ui/use-action";
import { useReview } from "./review-context";
import "./questions.css";

function QuestionCard({ question }: { question: Question }) {
  const { item, live } = useReview();
  const action = useAction();
  const answer = (option: string) => action.run(() => live.after(changeImport(item.id, { [question.id]: option })));
  return (
    <section class="card attention stack">
      <h2>{question.text}</h2>
      <div class="columns">
        {question.readings.map(({ option, label, examples }) => (
          <button key={option} type="button" class="reading" onClick={singleClick(() => answer(option))}>
            <strong>{label}</strong>
            {examples.map((example) => (
              <small key={example}>{example}</small>
            ))}
          </button>
        ))}
      </div>
      <Trouble of={action} />
    </section>
  );
}

export function Questions() {
  const { item } = useReview();
  const aboutTheFile = item.status === "needs_input" ? item.questions.filter(({ id }) => id !== "account") : [];
  return (
    <>
      {aboutTheFile.map((question) => (
        <QuestionCard key={question.id} question={question} />
      ))}
    </>
  );
}
