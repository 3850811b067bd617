/** Ways in which people and their programs save the same text. */
export const SAVED = {
  "with a byte-order mark": (text) => `\ufeff${text}`,
  "in UTF-16": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "in big-endian UTF-16": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  "with CRLF": (text) => text.replaceAll("\n", "\r\n"),
  "with blank lines and trailing spaces": (text) => `\n${text.replaceAll("\n", "  \n\n")}`,
  "with no last line break": (text) => text.trimEnd(),
};
