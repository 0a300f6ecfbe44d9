// The teacher's notes and printing. No link holds them, so they never reach a student's screen.
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { Button, Choice } from "../parts/controls";
import { Dialog } from "../parts/dialog";
import { printSheets, type Order } from "../worksheet/worksheet";
import { allStepsOf, minutesOf } from "./lessons";
import type { Lesson } from "./step";

const CLASS_SIZES = [10, 15, 20, 25, 30, 35, 40];

export function TeacherNotes({ lesson, onClose }: { lesson: Lesson; onClose: () => void }): JSX.Element {
  const students = useSignal(30);
  const printing = (name: string, order: Omit<Order, "kind">): JSX.Element => (
    <Button
      onClick={() => {
        onClose();
        printSheets({ kind: lesson.sheet, ...order });
      }}
    >
      {name}
    </Button>
  );
  return (
    <Dialog title={`For the teacher: ${lesson.title}`} class="teacher-notes" onClose={onClose}>
      <p>
        <strong>Aim.</strong> {lesson.aim} Allow about {minutesOf(lesson)} minutes.
      </p>
      <div class="row" role="group" aria-label="Print for the coins on show">
        {printing("Print the worksheet", { pages: "questions" })}
        {printing("Print its answers", { pages: "answers" })}
      </div>
      <div class="row" role="group" aria-label="Print different coins for each student">
        <Choice
          label="Students"
          value={students.value}
          options={CLASS_SIZES.map((size) => [size, String(size)])}
          onChange={(size) => (students.value = size)}
        />
        {printing("Print a class set", { pages: "questions", students: students.value })}
        {printing("Print its answer key", { pages: "answers", students: students.value })}
      </div>
      <ol>
        {allStepsOf(lesson).map((step) => (
          <li key={step.link}>
            <strong>{step.title}</strong>{" "}
            <span class="aside">
              {step.advice.minutes} minutes{!lesson.steps.includes(step) && ", extra"}
            </span>
            <p>{step.advice.say}</p>
            <p>
              <em>The usual mistake:</em> {step.advice.mistake}
            </p>
          </li>
        ))}
      </ol>
    </Dialog>
  );
}
