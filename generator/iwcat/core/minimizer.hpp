// The row-lex minimum of a class: place the rows one at a time, and follow only those that look least.
// Two ways to reach the same matrix differ by an automorphism, which prunes the rest of the search.
#pragma once
#include <numeric>

#include "views.hpp"

inline int line_of(int signed_line) { return signed_line % 2 ? -(signed_line / 2 + 1) : signed_line / 2 + 1; }

template <class Set> class Minimizer {
 public:
  // With `alike`, rows and columns move together, as in M S M^T.
  Minimizer(int most_rows, int width, int top, bool alike)
      : least(most_rows), kinds(most_rows), width(width), top(top), alike(alike), tables(2 * most_rows * table_size(top)),
        views(most_rows + 1, std::vector<Set>(width + 1)), ties(most_rows), orbits(most_rows), split(width + 1),
        path(most_rows), placed(most_rows) {
    for (int column = 0; column < 2 * width; column++) views[0][0].add(column);
  }

  std::vector<Runs> least;     // the rows of the least matrix so far
  std::vector<Kind> kinds;     // of the rows that compete for each place; for the row-lex minimum, all do
  std::vector<int> best_rows;  // the signed rows that gave it
  std::vector<Set> best_view;  // and where its columns came from
  std::vector<int> automorphisms;  // generators, as images of the signed rows, one after another

  template <class Entry> void set_row(int i, const Entry* row) { tabulate(row, width, top, table(2 * i)); }
  Set* table(int signed_row) { return &tables[signed_row * table_size(top) + top + 1]; }
  const Set* first_view() const { return views[0].data(); }

  // Finds the minimum, unless that takes more than `budget` comparisons of rows.
  bool minimize(int rows, int64_t budget) { return run(rows, 0, budget); }

  // Whether no member of the class is below the matrix that is now in `least`.
  bool is_minimal(int rows) { return run(rows, rows, INT64_MAX); }
  int64_t comparisons_of_last_test() const { return INT64_MAX - budget; }

  // After `minimize`: the rows and then the columns of a move to the minimum, signed and counted from 1.
  void write_move(int* lines) const {
    for (int row : best_rows) *lines++ = line_of(row);
    for (const Set& cell : best_view)
      for (int j = 0; j < width; j++)
        if (cell.has(2 * j) || cell.has(2 * j + 1)) *lines++ = line_of(2 * j + !cell.has(2 * j));
  }

  // After a run: numbers whose product is the order of the group, as it acts on the signed rows.
  std::vector<int> orbit_sizes() {
    std::vector<int> sizes;
    path.assign(best_rows.begin(), best_rows.end()), path.resize(least.size());
    for (int depth = 0; depth < height; depth++) {
      orbits[depth].clear();
      join_orbits(depth, 0);
      int size = 0;
      for (int row = 0; row < 2 * height; row++) size += leader(depth, row) == leader(depth, path[depth]);
      sizes.push_back(size);
    }
    return sizes;
  }

 private:
  static constexpr int ABORT = -1;
  int width, top, height, known;
  bool alike, only_testing;
  int64_t budget;
  std::vector<Set> tables;
  std::vector<std::vector<Set>> views;
  std::vector<std::vector<int>> ties, orbits;
  std::vector<Set> split;
  std::vector<int> path;
  std::vector<char> placed;

  bool run(int rows, int known_rows, int64_t comparisons) {
    height = rows, known = known_rows, only_testing = known_rows, budget = comparisons;
    best_rows.clear(), automorphisms.clear();
    for (int row = 0; row < 2 * height; row++) automorphisms.push_back(row ^ 1);
    return visit(0) != ABORT;
  }

  int cells(int depth) const { return depth ? least[depth - 1].size() : 1; }

  // The view in which a row is read. Moving alike, its own column goes to the diagonal, ahead of its cell.
  std::pair<const Set*, int> view_for(int depth, int row) {
    const auto& view = views[depth];
    if (!alike) return {view.data(), cells(depth)};
    Set own, rest = view[depth];
    own.add(row), rest.remove(row), rest.remove(row ^ 1);
    Set* end = std::copy_n(view.data(), depth, split.data());
    *end++ = own;
    if (rest.size()) *end++ = rest;
    end = std::copy(view.data() + depth + 1, view.data() + cells(depth), end);
    return {split.data(), end - split.data()};
  }

  // Returns the depth at which the search goes on.
  int visit(int depth) {
    if (depth == height) return reach_leaf();
    if (!find_least_rows(depth)) return ABORT;
    orbits[depth].clear();
    size_t joined = 0;
    for (int row : ties[depth]) {
      if (row != ties[depth][0]) joined = join_orbits(depth, joined);
      if (leader(depth, row) != row) continue;
      place(table(row), view_for(depth, row).first, least[depth], views[depth + 1].data());
      path[depth] = row, placed[row / 2] = true;
      int resume = visit(depth + 1);
      placed[row / 2] = false;
      if (resume < depth) return resume;
    }
    return depth;
  }

  // In order, so that a matrix that is minimal already leads straight to a leaf, and to its automorphisms.
  bool find_least_rows(int depth) {
    ties[depth].clear();
    const auto kind = kinds[depth].in(views[depth].data());
    for (int row = 0; row < 2 * height; row++) {
      if (placed[row / 2] || !kind.has(table(row)) || (alike && !views[depth][depth].has(row))) continue;
      auto [view, count] = view_for(depth, row);
      int order = depth < known ? compare(table(row), view, least[depth]) : -1;
      if (order < 0) {
        if (only_testing) return false;
        sort_into_runs(table(row), top, view, count, least[depth]);
        known = depth + 1, best_rows.clear(), ties[depth].clear();
      }
      if (order <= 0) ties[depth].push_back(row);
    }
    return (budget -= 2 * (height - depth) + ties[depth].size() * least[depth].size()) >= 0;
  }

  int reach_leaf() {
    if (best_rows.empty()) {
      best_rows.assign(path.begin(), path.begin() + height);
      best_view.assign(views[height].begin(), views[height].begin() + cells(height));
      return height;
    }
    automorphisms.resize(automorphisms.size() + 2 * height);
    int* image = &automorphisms[automorphisms.size() - 2 * height];
    for (int i = 0; i < height; i++) image[best_rows[i]] = path[i], image[best_rows[i] ^ 1] = path[i] ^ 1;
    // Below the fork, this branch is an image of one that is done.
    return std::mismatch(best_rows.begin(), best_rows.end(), path.begin()).first - best_rows.begin();
  }

  // Merges orbits by those automorphisms, from `start` on, that fix the rows above this depth.
  size_t join_orbits(int depth, size_t start) {
    auto& towards_leader = orbits[depth];
    for (; start < automorphisms.size(); start += 2 * height) {
      const int* image = &automorphisms[start];
      if (!std::all_of(&path[0], &path[depth], [&](int row) { return image[row] == row; })) continue;
      if (towards_leader.empty()) {
        towards_leader.resize(2 * height);
        std::iota(towards_leader.begin(), towards_leader.end(), 0);
      }
      for (int row = 0; row < 2 * height; row++) {
        int a = leader(depth, row), b = leader(depth, image[row]);
        towards_leader[std::max(a, b)] = std::min(a, b);
      }
    }
    return start;
  }

  // The least row of an orbit, and so the first to be visited.
  int leader(int depth, int row) const {
    while (!orbits[depth].empty() && orbits[depth][row] != row) row = orbits[depth][row];
    return row;
  }
};
