// A matrix as text for other systems. A form is the command line's own templates, from data/forms.json.

export const FORMS = ["GAP", "Sage", "Magma", "numpy", "LaTeX", "CSV"];

// Python's str.format, for fields with names.
function filled(template, fields) {
  return template.replace(/\{\{|\}\}|\{(\w+)\}/g, (token, name) => (name ? fields[name] : token[0]));
}

export function alignedRows(matrix, separator) {
  const width = Math.max(...matrix.map((row) => Math.max(...row.map((entry) => String(entry).length))));
  return matrix.map((row) => row.map((entry) => String(entry).padStart(width)).join(separator));
}

// No matrix of the site needs `huge_matrix`, since no weight is above a million.
export function matrixText(form, matrix) {
  const rows = form.is_aligned ? alignedRows(matrix, form.between_entries) : matrix.map((row) => row.join(form.between_entries));
  return filled(form.matrix, { rows: rows.join(form.between_rows), alignment: "r".repeat(matrix.length) });
}

// What follows the matrix of a class.
export function groupText(form, generators, order) {
  const listed = (numbers) => numbers.join(form.between_numbers);
  const move = ({ rows, columns }, at) => filled(form.move, { number: at + 1, rows: listed(rows), columns: listed(columns) });
  return filled(form.group, { moves: generators.map(move).join(form.between_moves), size: 2 * order });
}

export function csvLine(values) {
  const field = (value) => {
    // A spreadsheet would run text that begins like a formula.
    const text = String(value ?? "").replace(/^[=+\-@\t\r]/, "'$&");
    return /[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  };
  return `${values.map(field).join(",")}\r\n`;
}
