// The text of a user's file, in whichever of the usual encodings it was saved.

/** Twice the parser's limit on text, since UTF-16 takes two bytes a digit. */
export const LARGEST_FILE = 32_000_000;

/** Control characters that no text has. */
// eslint-disable-next-line no-control-regex
const BINARY = /[\0-\x08\x0e-\x19\x1b-\x1f]/;
/** The bytes that are enough to tell an encoding by. */
const SAMPLE_BYTES = 4096;

function strictly(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** The digits of any script in the start of a file, if it reads as text in this encoding. */
function digitsIn(encoding: string, bytes: Uint8Array): number {
  const text = new TextDecoder(encoding).decode(bytes.subarray(0, SAMPLE_BYTES));
  return BINARY.test(text) ? 0 : (text.match(/\p{Nd}/gu)?.length ?? 0);
}

/** Without a byte-order mark, UTF-16 is taken where it has digits and single bytes make none, or make no text. */
function encodingOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  if (digitsIn("utf-8", bytes) > 0) return "utf-8";
  const [little, big] = [digitsIn("utf-16le", bytes), digitsIn("utf-16be", bytes)];
  // Two letters can make one digit by chance.
  if (Math.max(little, big) < (bytes.includes(0) ? 1 : 2)) return "utf-8";
  return little >= big ? "utf-16le" : "utf-16be";
}

function inCodePage(bytes: Uint8Array): string {
  // Node 20 reads this code page as Latin-1, which has no euro sign, quotes or dashes.
  const signs: Record<string, string> = {
    "\x80": "€",
    "\x85": "…",
    "\x91": "‘",
    "\x92": "’",
    "\x93": "“",
    "\x94": "”",
    "\x95": "•",
    "\x96": "–",
    "\x97": "—",
  };
  return new TextDecoder("windows-1252").decode(bytes).replace(/[\x80-\x9f]/g, (sign) => signs[sign] ?? sign);
}

/** `name` is what an error calls the file. */
export function textOf(bytes: Uint8Array, name: string): string {
  if (bytes.length > LARGEST_FILE) throw new Error(`${name} is larger than the limit of 32 MB.`);
  const encoding = encodingOf(bytes);
  const text = strictly(encoding, bytes) ?? (encoding === "utf-8" ? inCodePage(bytes) : undefined);
  if (text === undefined || text.includes("\0") || text.startsWith("PK\x03"))
    throw new Error(`${name} is not text. Save it as .txt or .csv and try again.`);
  if (!text.trim()) throw new Error(`${name} is empty.`);
  return text;
}

/** The lines of a stream, each as soon as it is whole. A byte that is no text becomes U+FFFD, and spoils only its line. */
export async function* linesOf(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  let [decoder, pending, endsInReturn] = [undefined as TextDecoder | undefined, "", false];
  for await (const chunk of chunks) {
    decoder ??= new TextDecoder(encodingOf(chunk));
    const text = decoder.decode(chunk, { stream: true });
    // A chunk can end between the two characters of a CRLF.
    const lines = text.slice(Number(endsInReturn && text.startsWith("\n"))).split(/\r\n|\r|\n/);
    endsInReturn = text.endsWith("\r");
    lines[0] = pending + (lines[0] ?? "");
    pending = lines.pop() ?? "";
    yield* lines;
    if (pending.length > LARGEST_FILE) throw new Error("A line is longer than the limit of 32 MB.");
  }
  pending += decoder?.decode() ?? "";
  if (pending) yield pending;
}
