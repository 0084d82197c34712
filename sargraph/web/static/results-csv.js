// CSV for a spreadsheet, by the rule of the reports: text that would run as a formula gets an apostrophe.
const FORMULA_START = /^(\s*[=+\-@]|[\t\r])/;
const NEGATIVE = /^-[0-9]+(\.[0-9]+)?$/;
const BYTE_ORDER_MARK = "\uFEFF"; // without it, Excel reads the file as Windows-1252

function cell(term) {
  const text = term?.type === "bnode" ? `_:${term.value}` : (term?.value ?? "");
  const isNumber = Boolean(term?.datatype) && NEGATIVE.test(text);
  const safe = FORMULA_START.test(text) && !isNumber ? `'${text}` : text;
  return /[",\r\n]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

export function resultsCsv(names, rows) {
  const lines = [names, ...rows.map((row) => names.map((name) => cell(row[name])))];
  return BYTE_ORDER_MARK + lines.map((line) => `${line.join(",")}\r\n`).join("");
}
