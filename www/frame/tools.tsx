// The three buttons beside the field: the lesson, sharing, and how the page is shown.
import { useSignal } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { encode } from "uqr";
import { goToLessonStep } from "../lesson/lesson";
import { Choice, Switch } from "../parts/controls";
import { Copy } from "../parts/numbers";
import { LONGEST_LINK, linkTo } from "../state/history";
import { snapshot, state, update } from "../state/store";

/** A denser code than this does not scan from across a room. */
const LONGEST_CODED = 1200;

/** A button and what it opens, which exists only while it is open. */
function Menu({ name, children }: { name: string; children: ComponentChildren }): JSX.Element {
  const isOpen = useSignal(false);
  return (
    <>
      <button type="button" popovertarget={`menu-${name}`}>
        {name}
      </button>
      <div
        id={`menu-${name}`}
        class="menu"
        popover="auto"
        role="dialog"
        aria-label={name}
        onBeforeToggle={(event) => (isOpen.value = event.newState === "open")}
      >
        {isOpen.value && children}
      </div>
    </>
  );
}

function QrCode({ link }: { link: string }): JSX.Element {
  if (link.length > LONGEST_CODED) return <p>This link is too long for a QR code.</p>;
  const { data, size } = encode(link, { border: 3 });
  const squares = data.flatMap((row, y) => row.flatMap((isDark, x) => (isDark ? [`M${x} ${y}h1v1h-1z`] : [])));
  return (
    <svg
      class="qr"
      role="img"
      aria-label="QR code of the link"
      viewBox={`0 0 ${size} ${size}`}
      shape-rendering="crispEdges"
    >
      <rect width={size} height={size} fill="#fff" />
      <path d={squares.join("")} fill="#000" />
    </svg>
  );
}

function Share(): JSX.Element {
  const current = snapshot();
  if (current.basis.length > LONGEST_LINK) return <p>This basis is too long for a link. Share its file instead.</p>;
  // The class follows on phones, whatever the teacher's screen is.
  const link = linkTo({ ...current, projector: false });
  const embedded = linkTo({ ...current, projector: false, embed: true }).replaceAll("&", "&amp;");
  return (
    <>
      <QrCode link={link} />
      {!/^https?:\/\/(?!localhost|127\.)/.test(link) && (
        <p class="aside">This address works only on this computer. For phones, put the page on a web host.</p>
      )}
      <label class="text-field">
        <span>Link</span>
        <input type="text" readOnly value={link} onFocus={(event) => event.currentTarget.select()} />
        <Copy text={link} what="the link" />
      </label>
      <p>
        HTML for a course page{" "}
        <Copy
          text={`<iframe src="${embedded}" width="720" height="540" title="Frobenius Staircase"></iframe>`}
          what="the HTML"
        />
      </p>
    </>
  );
}

function Display(): JSX.Element {
  const toggleFullScreen = (): void =>
    void (document.fullscreenElement ? document.exitFullscreen() : document.documentElement.requestFullscreen());
  return (
    <>
      <Switch label="Projector mode" on={state.projector.value} onChange={(on) => (state.projector.value = on)} />
      <Switch label="Hide the answer" on={state.hide.value} onChange={(on) => update({ hide: on, reveal: false })} />
      <Choice
        label="Theme"
        value={state.theme.value}
        options={[
          ["system", "Follow the system"],
          ["light", "Light"],
          ["dark", "Dark"],
        ]}
        onChange={(theme) => (state.theme.value = theme)}
      />
      {document.fullscreenEnabled && (
        <button type="button" onClick={toggleFullScreen}>
          Full screen
        </button>
      )}
    </>
  );
}

export function Tools(): JSX.Element {
  return (
    <div class="tools">
      {state.lesson.value === 0 && (
        <button type="button" class="primary" onClick={() => goToLessonStep(1)}>
          Lesson
        </button>
      )}
      <Menu name="Share">
        <Share />
      </Menu>
      <Menu name="Display">
        <Display />
      </Menu>
    </div>
  );
}
