// How numbers and groups may be written, in the box and in the forms alike. The patterns are sources of regular expressions.

const THOUSANDS = String.raw`[1-9]\d{0,2}(?:,\d{3})+`;
const ID = String.raw`\s*([1-9]\d*)\s*,\s*([1-9]\d*)\s*`;

export const NUMBER = String.raw`(?:${THOUSANDS}|[1-9]\d*)`;
export const GROUP = String.raw`(?:SmallGroup\s*\(|[[<])${ID}[)\]>]`;

export function withoutCommas(text) {
  return text.replace(new RegExp(String.raw`(?<!\d,?)${THOUSANDS}(?!,?\d)`, "g"), (number) => number.replaceAll(",", ""));
}

// The value of a field as a query takes it.
export function plainValue(name, text) {
  if (name === "group_id") return text.replace(new RegExp(String.raw`^(?:${GROUP}|\(?${ID}\)?)$`, "i"), "$1$3.$2$4");
  return withoutCommas(text);
}
