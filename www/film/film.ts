// Saves a turn of the picture, or a show, as a video. Its frames are the SVG export's, so it needs no GPU.
import type { Places } from "../generated/core.js";
import { cssColour } from "../parts/format";
import { mainSentences } from "../picture/caption";
import { download, fileName, type FileOptions } from "../picture/export";
import { FLIGHT_MS, Flight } from "../picture/flight";
import { prepareShow } from "../shows/prepare";
import { CAPTION_MS, MOVEMENT_MS, settingsAt, type Caption } from "../shows/script";
import { DEFAULTS, HOME_VIEW, settingsOf } from "../state/model";
import type { ShowName } from "../state/show";
import { entries, problem, settings } from "../state/solution";
import { state } from "../state/store";
import { ask } from "../worker/job";
import { workers } from "../worker/queue";
import { captionPainter, paintPicture, screenOf, type Shot } from "./frame";
import { FRAMES_PER_SECOND, HEIGHT, WIDTH, record } from "./recorder";

const TURN_MS = 8000;

function framesIn(milliseconds: number): number {
  return Math.round((milliseconds * FRAMES_PER_SECOND) / 1000);
}

/** One whole turn, so that the film can loop. */
async function* turn(context: CanvasRenderingContext2D, first: Shot): AsyncIterable<number> {
  const [paintCaption, frames] = [await captionPainter(first), framesIn(TURN_MS)];
  for (let frame = 0; frame < frames; frame++) {
    await paintPicture(context, { ...first, view: { ...first.view, yaw: first.view.yaw + (360 * frame) / frames } });
    paintCaption(context);
    yield frame / frames;
  }
}

function placesIn({ problem, settings, view }: Shot): Promise<Places> {
  return ask(workers.film.call("places", problem, settings, view, screenOf(true)));
}

/** The cells' flight from one shot to the next, over the paper of the last frame. It yields `done` for each frame. */
async function* flight(context: CanvasRenderingContext2D, from: Shot, to: Shot, done: number): AsyncIterable<number> {
  const canvas = Object.assign(document.createElement("canvas"), { width: WIDTH, height: HEIGHT });
  const [cells, end, paintCaption] = [
    new Flight(canvas, await placesIn(from), 1),
    await placesIn(to),
    await captionPainter(to),
  ];
  const paper = cssColour([...context.getImageData(0, 0, 1, 1).data]);
  for (let frame = 0; frame < framesIn(FLIGHT_MS); frame++) {
    cells.showAt(end, frame / framesIn(FLIGHT_MS));
    context.fillStyle = paper;
    context.fillRect(0, 0, WIDTH, HEIGHT);
    context.drawImage(canvas, 0, 0);
    paintCaption(context);
    yield done;
  }
}

async function* play(
  context: CanvasRenderingContext2D,
  captions: Caption[],
  shotOf: (caption: Caption, share: number) => Shot,
): AsyncIterable<number> {
  for (const [index, caption] of captions.entries()) {
    const last = captions[index - 1];
    if (last && last.face !== caption.face)
      yield* flight(context, shotOf(last, 1), shotOf(caption, 0), index / captions.length);
    const moving = typeof caption.settings === "function" ? framesIn(MOVEMENT_MS) : 0;
    for (let frame = 0; frame < framesIn(CAPTION_MS); frame++) {
      if (frame <= moving) {
        const shot = shotOf(caption, moving === 0 ? 1 : frame / moving);
        const paintCaption = await captionPainter(shot);
        await paintPicture(context, shot);
        paintCaption(context);
      }
      yield (index + frame / framesIn(CAPTION_MS)) / captions.length;
    }
  }
}

export async function saveFilm(
  subject: ShowName | "turn",
  { isDark: dark, hasCaption }: FileOptions,
  onProgress: (share: number) => void,
  abort: AbortSignal,
): Promise<void> {
  if (subject === "turn") {
    const [name, words] = [fileName(entries.latestResult ?? []), hasCaption ? mainSentences().join(" ") : undefined];
    const first = { problem: problem.value, settings: { ...settings.value, dark }, view: state.view.value, words };
    return download(await record((context) => turn(context, first), onProgress, abort), `${name}-turn.mp4`);
  }
  const prepared = await prepareShow(subject);
  const plain = { ...settingsOf({ ...DEFAULTS, look: state.look.value }), dark };
  const shotOf = (caption: Caption, share: number): Shot => ({
    problem: prepared.problem,
    settings: { ...plain, face: caption.face ?? "staircase", ...settingsAt(caption, share) },
    view: HOME_VIEW,
    words: caption.words,
  });
  const film = await record((context) => play(context, prepared.captions, shotOf), onProgress, abort);
  download(film, `${fileName(prepared.coins)}-${subject}.mp4`);
}
