// For plain.py: from a packed minimum to the parts of its record that differ from class to class.
#include <string>

#include "../core/minimizer.hpp"

static void write_list(const int* numbers, int count, std::string& text) {
  for (int i = 0; i < count; i++) (text += i ? ',' : '[') += std::to_string(numbers[i]);
  text += ']';
}

// Packs the minimum of the transpose. Returns the largest entry, and as JSON the matrix and the two sides of the
// move to that minimum, as four words that are valid until the next call. The order is at most 32.
extern "C" const char* transposed_minimum(const unsigned char* packed, int n, unsigned char* transpose) {
  std::vector<int> entries(n * n), line(n), move(2 * n);
  int top = 0;
  for (int at = 0; at < n * n; at++)
    entries[at] = 256 * packed[2 * at] + packed[2 * at + 1] - 0x8000, top = std::max(top, std::abs(entries[at]));
  Minimizer<SignedColumns<1>> minimizer(n, n, top, false);
  for (int j = 0; j < n; j++) {
    for (int i = 0; i < n; i++) line[i] = entries[i * n + j];
    minimizer.set_row(j, line.data());
  }
  minimizer.minimize(n, INT64_MAX);
  minimizer.write_move(move.data());
  for (int i = 0; i < n; i++)
    for (int j = 0; j < n; j++) {
      int row = move[i], column = move[n + j], entry = entries[(std::abs(column) - 1) * n + std::abs(row) - 1];
      int raised = 0x8000 + (row * column > 0 ? entry : -entry);
      *transpose++ = raised / 256, *transpose++ = raised % 256;
    }
  thread_local std::string text;
  text = std::to_string(top) + ' ';
  for (int i = 0; i < n; i++) write_list(&entries[i * n], n, text += i ? ',' : '[');
  write_list(&move[0], n, text += "] "), write_list(&move[n], n, text += ' ');
  return text.c_str();
}
