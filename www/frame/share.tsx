// The link to what is on show, as text, as a QR code and as HTML.
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { encode } from "uqr";
import { Copy, Switch } from "../parts/controls";
import { linkTo } from "../state/history";
import { setAside } from "../state/show";
import { snapshot } from "../state/store";
import { concealed, lessonPresets } from "./lesson";

/** A denser code than this does not scan from across a room. */
const LONGEST_CODED = 1200;

function QrCode({ link }: { link: string }): JSX.Element {
  if (link.length > LONGEST_CODED) return <p>This link is too long for a QR code.</p>;
  const { data, size } = encode(link, { border: 4 });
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

export function Share(): JSX.Element {
  const [shown, givesAnswer] = [{ ...snapshot(), ...setAside.value }, useSignal(false)];
  const current = shown.reveal && !givesAnswer.value ? concealed(shown) : shown;
  // The class follows on phones, whatever the teacher's screen is.
  const link = linkTo({ ...current, projector: false }, lessonPresets);
  const embedded = linkTo({ ...current, projector: false, embed: true }, lessonPresets)?.replaceAll("&", "&amp;");
  if (!link || !embedded) return <p>These numbers are too long for a link. Share their file instead.</p>;
  return (
    <>
      <QrCode link={link} />
      {!/^https?:\/\/(?!localhost|127\.)/.test(link) && (
        <p class="aside">This address works only on this computer. For phones, put the page on a web host.</p>
      )}
      {shown.reveal && (
        <Switch label="With the answer revealed" on={givesAnswer.value} onChange={(on) => (givesAnswer.value = on)} />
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
