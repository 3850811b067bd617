/** JSON with each row of numbers on one line. */
export function formatJson(value: unknown, indent = ""): string {
  const text = (part: unknown, margin: string): string => {
    if (typeof part !== "object" || part === null) return JSON.stringify(part);
    const entries = Object.entries(part).filter(([, entry]) => entry !== undefined);
    const items = entries.map(
      ([key, entry]) => (Array.isArray(part) ? "" : `${JSON.stringify(key)}: `) + text(entry, `${margin}  `),
    );
    const [open, close] = Array.isArray(part) ? "[]" : "{}";
    const isFlat =
      entries.every(([, entry]) => typeof entry !== "object") && (Array.isArray(part) || entries.length < 4);
    return isFlat
      ? open + items.join(", ") + close
      : `${open}\n${margin}  ${items.join(`,\n${margin}  `)}\n${margin}${close}`;
  };
  return `${text(value, indent)}\n`;
}
