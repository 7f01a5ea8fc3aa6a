// The door from minimum.py to the minimizer.
#include "minimizer.hpp"

template <int Words>
static bool minimize(const int* entries, int height, int width, int top, bool alike, int64_t budget, int* lines) {
  Minimizer<SignedColumns<Words>> minimizer(height, width, top, alike);
  for (int i = 0; i < height; i++) minimizer.set_row(i, entries + i * width);
  if (!minimizer.minimize(height, budget / Words)) return false;
  auto write = [&](int line) { *lines++ = line % 2 ? -(line / 2 + 1) : line / 2 + 1; };
  for (int row : minimizer.best_rows) write(row);
  for (const auto& cell : minimizer.best_view)
    for (int j = 0; j < width; j++)
      if (cell.has(2 * j) || cell.has(2 * j + 1)) write(2 * j + !cell.has(2 * j));
  return true;
}

// Writes the rows and then the columns of a move to the minimum. Returns false if the budget runs out.
extern "C" bool minimum(const int* entries, int height, int width, int top, bool alike, int64_t budget, int* lines) {
  auto sized = width <= 32 ? minimize<1> : width <= 64 ? minimize<2> : width <= 128 ? minimize<4> : minimize<8>;
  return sized(entries, height, width, top, alike, budget, lines);
}
