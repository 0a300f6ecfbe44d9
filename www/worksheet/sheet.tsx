// The printed pages: worksheets, the same with their answers, and the key to a class set.
import type { JSX } from "preact";
import { listText } from "../parts/format";
import { upTo } from "./figures";
import type { Question } from "./questions";

export { QUESTIONS } from "./questions";

export interface Sheet {
  coins: string[];
  questions: Question[];
}

export type Pages = "questions" | "answers" | "both";

function Asked({ parts, figure, lines, hasAnswers }: Question & { hasAnswers: boolean }): JSX.Element {
  return (
    <li>
      <p>
        {parts.map(([asked, answer]) => (
          <span key={asked}>
            {asked} {answer !== "" && !lines && <span class="blank">{hasAnswers && answer}</span>}{" "}
          </span>
        ))}
      </p>
      {figure?.(hasAnswers)}
      {lines &&
        (hasAnswers ? (
          <div class="reason">{parts[0]?.[1]}</div>
        ) : (
          upTo(lines).map((line) => <div key={line} class="ruled" />)
        ))}
    </li>
  );
}

function Page({ sheet, number, hasAnswers }: { sheet: Sheet; number?: number; hasAnswers: boolean }): JSX.Element {
  return (
    <article class="sheet">
      <div class="sheet-heading">
        <h2>
          {number && `Sheet ${number}: `}Coins of {listText(sheet.coins)}
        </h2>
        {hasAnswers ? (
          <strong>Answers</strong>
        ) : (
          <span>
            Name <span class="blank" />
          </span>
        )}
      </div>
      <p>
        You have as many of each coin as you like, and no change is given. An amount that you cannot pay is a gap.
        {sheet.coins.length === 2 && ` Here a = ${sheet.coins[0]} and b = ${sheet.coins[1]}.`}
      </p>
      <ol>
        {sheet.questions.map((question, i) => (
          <Asked key={i} {...question} hasAnswers={hasAnswers} />
        ))}
      </ol>
    </article>
  );
}

function Key({ sheets }: { sheets: Sheet[] }): JSX.Element {
  const numbered = (questions: Question[], isReason: boolean): string[] =>
    questions.flatMap(({ parts, lines }, i) => {
      const answer = parts.map(([, each]) => each).join("; ");
      return answer !== "" && isReason === Boolean(lines) ? [`Q${i + 1}: ${answer}`] : [];
    });
  return (
    <article class="sheet key">
      <h2>Answer key</h2>
      {numbered(sheets[0]?.questions ?? [], true).map((reason) => (
        <p key={reason}>On every sheet, {reason}</p>
      ))}
      <table>
        <tbody>
          {sheets.map(({ coins, questions }, i) => (
            <tr key={i}>
              <th scope="row">
                {i + 1}: coins {coins.join(", ")}
              </th>
              <td>
                {numbered(questions, false).map((answer) => (
                  <span key={answer}>{answer} </span>
                ))}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </article>
  );
}

export function Sheets({ sheets, pages }: { sheets: Sheet[]; pages: Pages }): JSX.Element {
  const isClassSet = sheets.length > 1;
  const printed = (hasAnswers: boolean): JSX.Element[] =>
    sheets.map((sheet, i) => (
      <Page key={i} sheet={sheet} number={isClassSet ? i + 1 : undefined} hasAnswers={hasAnswers} />
    ));
  return (
    <div class="worksheet">
      {pages !== "answers" && printed(false)}
      {pages !== "questions" && (isClassSet ? <Key sheets={sheets} /> : printed(true))}
    </div>
  );
}
