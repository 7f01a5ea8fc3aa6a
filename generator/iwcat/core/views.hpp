// How a row looks once other rows have been placed above it.
//
// Line i has two signed lines: 2i, and its negative 2i+1. Placing rows sorts the columns into cells, within
// which they are still free to move. A view is the list of those cells, each a set of signed columns. The
// columns that are zero so far may also change sign, so their cell, the last, holds both signs of each.
#pragma once
#include <algorithm>
#include <bit>
#include <cstdint>
#include <vector>

template <int Words> struct SignedColumns {
  uint64_t words[Words] = {};

  bool has(int column) const { return words[column / 64] >> column % 64 & 1; }
  void add(int column) { words[column / 64] |= uint64_t(1) << column % 64; }
  void remove(int column) { words[column / 64] &= ~(uint64_t(1) << column % 64); }
  void add(const SignedColumns& other) {
    for (int w = 0; w < Words; w++) words[w] |= other.words[w];
  }
  int shared(const SignedColumns& other) const {
    int count = 0;
    for (int w = 0; w < Words; w++) count += std::popcount(words[w] & other.words[w]);
    return count;
  }
  int size() const { return shared(*this); }
  int first() const {
    int w = 0;
    while (!words[w]) w++;
    return 64 * w + std::countr_zero(words[w]);
  }
  bool has_both_signs() const { return has(first() ^ 1); }
  SignedColumns between(const SignedColumns& inner, const SignedColumns& outer) const {
    SignedColumns part;
    for (int w = 0; w < Words; w++) part.words[w] = words[w] & outer.words[w] & ~inner.words[w];
    return part;
  }
  SignedColumns negated() const {
    constexpr uint64_t even = 0x5555555555555555;
    SignedColumns other;
    for (int w = 0; w < Words; w++) other.words[w] = (words[w] & even) << 1 | (words[w] >> 1 & even);
    return other;
  }
};

// A row is held as a table: at_most[x] is the set of signed columns where it is at most x, for -top-1 <= x <= top.
inline int table_size(int top) { return 2 * top + 2; }

// Fills the tables of a row and, right after it, of its negative. Both are addressed from their entry for x = 0.
template <class Set, class Entry> void tabulate(const Entry* row, int width, int top, Set* at_most) {
  std::fill(at_most - top - 1, at_most + top + 1, Set());
  for (int j = 0; j < width; j++) at_most[row[j]].add(2 * j), at_most[-row[j]].add(2 * j + 1);
  for (int x = -top; x <= top; x++) {
    at_most[x].add(at_most[x - 1]);
    at_most[x + table_size(top)] = at_most[x].negated();
  }
}

// A row sorted within the cells of a view, as its runs of equal entries.
struct Run {
  int cell, entry, before, through;  // `before` and `through` count signed columns from the cell's start
};
using Runs = std::vector<Run>;

template <class Set> void sort_into_runs(const Set* at_most, int top, const Set* view, int cells, Runs& runs) {
  runs.clear();
  for (int cell = 0; cell < cells; cell++) {
    int size = view[cell].has_both_signs() ? view[cell].shared(at_most[0]) : view[cell].size();
    for (int entry = -top, before = 0; before < size; entry++) {
      int through = view[cell].shared(at_most[entry]);
      if (through > before) runs.push_back({cell, entry, before, through});
      before = through;
    }
  }
}

// Negative, zero or positive as the row, sorted within the view's cells, is below, equal to or above `runs`.
template <class Set> int compare(const Set* at_most, const Set* view, const Runs& runs) {
  for (const Run& run : runs) {
    if (view[run.cell].shared(at_most[run.entry - 1]) > run.before) return -1;
    if (int lacking = run.through - view[run.cell].shared(at_most[run.entry])) return lacking;
  }
  return 0;
}

template <class Set> struct KindInView {
  Set columns;
  uint64_t numbers;
  bool has(const Set* at_most) const { return numbers >> columns.shared(at_most[-1]) & 1; }
};

// The rows of a kind have one of certain numbers of -1 in some cells of a view, and in the negatives of some.
struct Kind {
  uint64_t cells = 0, negated_cells = 0, numbers = 1;  // as it stands, all rows are of it

  // The test of a row's table.
  template <class Set> auto in(const Set* view) const {
    Set columns;
    for (uint64_t left = cells; left; left &= left - 1) columns.add(view[std::countr_zero(left)]);
    for (uint64_t left = negated_cells; left; left &= left - 1) columns.add(view[std::countr_zero(left)].negated());
    return KindInView<Set>{columns, numbers};
  }
};

// The view after placing a row with these runs: one cell for each run.
template <class Set> void place(const Set* at_most, const Set* view, const Runs& runs, Set* next) {
  for (const Run& run : runs) *next++ = view[run.cell].between(at_most[run.entry - 1], at_most[run.entry]);
}
