// The maps that take lifts of a source to lifts of it, and their orbits on block rows. The search only merges
// rows that such a map is seen to exchange, so a stabilizer that comes out too small costs time and nothing else.
#pragma once
#include "../core/circulants/blocks.hpp"

// An automorphism of the source, a multiplier, and a shift of each block column. The block at i, j goes to the
// row and the column with the signed numbers rows[i] and columns[j], counted from 1.
struct Symmetry {
  vector<int> rows, columns, shifts;
  int unit = 1;
  bool operator==(const Symmetry&) const = default;

  static int line(int image) { return std::abs(image) - 1; }
  static int sign(int image) { return image < 0 ? -1 : 1; }

  static Symmetry identity(int n) {
    Symmetry result{vector<int>(n), vector<int>(n), vector<int>(n)};
    for (int i = 0; i < n; i++) result.rows[i] = result.columns[i] = i + 1;
    return result;
  }

  // Negating everything, or shifting all columns alike, moves no block row up to its own shift; so it is undone.
  Symmetry then(const Symmetry& later, int size) const {
    Symmetry result = *this;
    result.unit = unit * later.unit % size;
    int flip = sign(columns[0]) * sign(later.columns[line(columns[0])]);
    int back = size - (later.unit * shifts[0] + later.shifts[line(columns[0])]) % size;
    for (size_t i = 0; i < rows.size(); i++) {
      result.rows[i] = flip * sign(rows[i]) * later.rows[line(rows[i])];
      result.columns[i] = flip * sign(columns[i]) * later.columns[line(columns[i])];
      result.shifts[i] = (later.unit * shifts[i] + later.shifts[line(columns[i])] + back) % size;
    }
    return result;
  }

  Symmetry inverse(int size) const {
    Symmetry result = *this;
    for (result.unit = 1; result.unit * unit % size != 1 % size;) result.unit++;
    for (int i = 0; i < int(rows.size()); i++) {
      result.rows[line(rows[i])] = sign(rows[i]) * (i + 1);
      result.columns[line(columns[i])] = sign(columns[i]) * (i + 1);
      result.shifts[line(columns[i])] = (size - shifts[i]) * result.unit % size;
    }
    return result;
  }

  void apply(Blocks& blocks, int index, const Block* row, BlockRow& image) const {
    for (size_t j = 0; j < columns.size(); j++) {
      Block block = blocks.multiplied(row[j], unit, sign(rows[index]) * sign(columns[j]));
      image[line(columns[j])] = blocks.rotated(block, shifts[j]);
    }
  }
};
using Group = vector<Symmetry>;  // by generators

// Rows in the order of their arrival, each once.
class RowSet {
 public:
  explicit RowSet(int width) : width(width), slots(64, -1) {}
  size_t size() const { return cells.size() / width; }
  const Block* operator[](size_t i) const { return &cells[i * width]; }

  size_t place(const Block* row) {
    int& slot = slot_of(row);
    if (slot >= 0) return slot;
    if (cells.size() * sizeof(Block) > 2 * MOST_BYTES) throw TooMany();
    size_t fresh = slot = int(size());
    cells.insert(cells.end(), row, row + width);
    if (2 * size() > slots.size()) {
      slots.assign(4 * slots.size(), -1);
      for (size_t i = 0; i < size(); i++) slot_of((*this)[i]) = int(i);
    }
    return fresh;
  }

 private:
  int width;
  vector<Block> cells;
  vector<int> slots;

  int& slot_of(const Block* row) {
    u64 hash = 0;
    for (int j = 0; j < width; j++) hash = (hash + row[j]) * 0x9e3779b97f4a7c15;
    for (hash >>= 32;; hash++) {
      int& slot = slots[hash & (slots.size() - 1)];
      if (slot < 0 || std::equal(row, row + width, (*this)[slot])) return slot;
    }
  }
};

// Schreier's generators of the stabilizer of the point 0, folded into a few. `image(g, point)` numbers the points
// of the orbit as it meets them.
inline Group stabilizer(const Group& group, int size, auto&& image) {
  if (group.empty()) return {};
  constexpr size_t MOST_POINTS = 20000;
  const int n = int(group[0].rows.size());
  const Symmetry identity = Symmetry::identity(n), one = identity.then(identity, size);
  Group ways{identity}, result;
  Random random{0};
  for (size_t point = 0; point < std::min(ways.size(), MOST_POINTS); point++)
    for (const Symmetry& generator : group) {
      size_t next = image(generator, point);
      Symmetry way = ways[point].then(generator, size);
      if (next == ways.size()) {
        ways.push_back(way);
        continue;
      }
      if (way == ways[next]) continue;
      Symmetry fixing = way.then(ways[next].inverse(size), size);
      if (fixing == one || std::count(result.begin(), result.end(), fixing)) continue;
      if (int(result.size()) < n + 4) result.push_back(fixing);
      else {
        Symmetry& old = result[random.below(result.size())];
        old = old.then(fixing, size);
      }
    }
  return result;
}

inline Group fixing_row(const Group& group, int size, int index) {
  vector<int> orbit{index};
  return stabilizer(group, size, [&](const Symmetry& g, size_t point) {
    int image = Symmetry::line(g.rows[orbit[point]]);
    size_t place = std::find(orbit.begin(), orbit.end(), image) - orbit.begin();
    if (place == orbit.size()) orbit.push_back(image);
    return place;
  });
}
