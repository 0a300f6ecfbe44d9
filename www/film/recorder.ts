// Encodes frames as an MP4 file with H.264 video, which is what slide programs play.
import { BufferTarget, CanvasSource, Mp4OutputFormat, Output, canEncodeVideo } from "mediabunny";

export const [WIDTH, HEIGHT, FRAMES_PER_SECOND] = [1280, 720, 25];
const ENCODING = { codec: "avc", bitrate: 5_000_000 } as const;

/** `frames` paints each frame in turn, and yields the share of the film that is then done. */
export async function record(
  frames: (context: CanvasRenderingContext2D) => AsyncIterable<number>,
  onProgress: (share: number) => void,
  abort: AbortSignal,
): Promise<Blob> {
  const canvas = Object.assign(document.createElement("canvas"), { width: WIDTH, height: HEIGHT });
  const context = canvas.getContext("2d");
  if (!context || !(await canEncodeVideo(ENCODING.codec, { width: WIDTH, height: HEIGHT })))
    throw new Error(
      "This browser cannot encode a video here. That needs H.264, and a page on https or on your own disk.",
    );
  const output = new Output({ format: new Mp4OutputFormat({ fastStart: "in-memory" }), target: new BufferTarget() });
  const source = new CanvasSource(canvas, ENCODING);
  output.addVideoTrack(source, { frameRate: FRAMES_PER_SECOND });
  await output.start();
  try {
    let count = 0;
    for await (const share of frames(context)) {
      abort.throwIfAborted();
      await source.add(count++ / FRAMES_PER_SECOND, 1 / FRAMES_PER_SECOND);
      onProgress(share);
    }
  } catch (error) {
    await output.cancel();
    throw error;
  }
  await output.finalize();
  if (!output.target.buffer) throw new Error("The encoder gave no file.");
  return new Blob([output.target.buffer], { type: "video/mp4" });
}
