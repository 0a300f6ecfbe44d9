// The text of a user's file, in whichever of the usual encodings it was saved.

/** Twice the parser's limit on text, since UTF-16 takes two bytes a digit. */
export const LARGEST_FILE = 32_000_000;

function encodingOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  // Without a byte-order mark, UTF-16 shows by the zero byte of each digit.
  const zero = bytes.indexOf(0);
  if (zero >= 0) return zero % 2 === 1 ? "utf-16le" : "utf-16be";
  return "utf-8";
}

function decode(bytes: Uint8Array): string {
  try {
    return new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch {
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
}

/** `name` is what an error calls the file. */
export function textOf(bytes: Uint8Array, name: string): string {
  if (bytes.length > LARGEST_FILE) throw new Error(`${name} is larger than the limit of 32 MB.`);
  const text = decode(bytes);
  const isBinary =
    text.includes("\0") || text.startsWith("PK\x03") || (encodingOf(bytes) !== "utf-8" && !/\p{Nd}/u.test(text));
  if (isBinary) throw new Error(`${name} is not text. Save it as .txt or .csv and try again.`);
  if (!text.trim()) throw new Error(`${name} is empty.`);
  return text;
}
