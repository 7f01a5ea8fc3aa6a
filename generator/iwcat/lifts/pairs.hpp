// The orthogonal pairs among two lists of block rows. Each test is a necessary condition in exact arithmetic,
// so no pair is missed; the rare one that passes them all wrongly is caught when a lift is multiplied out.
#pragma once
#include <cstring>

#include "../core/circulants/blocks.hpp"
#include "../core/vectors.hpp"
#ifdef __x86_64__
#include <immintrin.h>
#endif

// The moments of two orthogonal rows towards each other agree, since their difference is the correlation's.
inline int moment_towards(const Blocks& blocks, const Block* row, const vector<int>& other_sums) {
  int moment = 0;  // at most order · size in size
  for (size_t j = 0; j < other_sums.size(); j++) moment += blocks.facts[row[j]].moment * other_sums[j];
  moment %= blocks.size;
  return moment < 0 ? moment + blocks.size : moment;
}

// Tries one row against a tile of 64 at once. A table has, for each block that occurs on the left, a byte's worth
// of its correlation with each row of the tile. So a row's hashes are a sum of one table line for each column.
// The rows that pass are tried again with a second hash.
class Sieve {
  using Byte = std::uint8_t;
  static constexpr int TILE = 64, HASHES = 2;
  struct alignas(TILE) Line {
    Byte bytes[TILE];
  };
  struct Hit {
    u64 lanes;
    size_t left;
  };

 public:
  Sieve(const Blocks& blocks, int n) : blocks(blocks), n(n) {}

  // Calls `visit` with the positions of a row on the left and one on the right, for each pair that may fit.
  void sift(const vector<const Block*>& left, const vector<const Block*>& right, auto&& visit) {
    if (left.empty() || right.empty()) return;
    index_lines(left);
    hits.resize(left.size());
    for (size_t start = 0; start < right.size(); start += TILE) {
      const int width = int(std::min<size_t>(TILE, right.size() - start));
      size_t count;
#ifdef __x86_64__
      if (static const bool wide = widest_vector() >= 32; wide && width > TILE / 8) count = try_with_avx2(&right[start], width);
      else
#endif
        count = try_tile(&right[start], width, [&](const Line* table, const std::uint32_t* line) {
          Line sum{};
          for (int j = 0; j < n; j++)
            for (int lane = 0; lane < TILE; lane++) sum.bytes[lane] += table[line[j]].bytes[lane];
          u64 lanes = 0, word;
          for (int at = 0; at < width; at += 8) {  // eight bytes at a time, to one bit for each that is zero
            constexpr u64 LOW = 0x7f7f7f7f7f7f7f7f;
            std::memcpy(&word, sum.bytes + at, 8);
            lanes |= ~(((word & LOW) + LOW) | word | LOW) * 0x0002040810204081 >> 56 << at;
          }
          return lanes;
        });
      for (size_t at = 0; at < count; at++)
        for (auto [lanes, row] = hits[at]; lanes; lanes &= lanes - 1) visit(row, start + __builtin_ctzll(lanes));
    }
  }

 private:
  static_assert(__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__);
  const Blocks& blocks;
  const int n;
  vector<std::uint32_t> lines;  // for each row on the left, its line of the tables in each column
  vector<size_t> column_ends;
  vector<Byte> factors[HASHES];  // for each line, what an entry 1 at each place of the other block adds to the hash
  vector<Line> tables[HASHES], entries;
  vector<Hit> hits;
  vector<int> line_of;

  void index_lines(const vector<const Block*>& left) {
    const int size = blocks.size;
    lines.resize(left.size() * n), column_ends.clear(), line_of.resize(blocks.facts.size(), -1);
    BlockRow occurring;
    for (int j = 0; j < n; j++) {
      for (size_t row = 0; row < left.size(); row++) {
        int& line = line_of[left[row][j]];
        if (line < 0) line = int(occurring.size()), occurring.push_back(left[row][j]);
        lines[row * n + j] = line;
      }
      for (Block block : occurring) line_of[block] = -1;
      column_ends.push_back(occurring.size());
    }
    for (int hash = 0; hash < HASHES; hash++) {
      vector<Byte> weights(size);
      for (int t = 1; t < size; t++) weights[0] -= weights[t] = Byte(mix(t + size * hash)) | (t == 1 + hash);
      factors[hash].assign(occurring.size() * size, 0), tables[hash].resize(occurring.size());
      for (size_t line = 0; line < occurring.size(); line++)
        for (int y = 0; y < size; y++)
          for (int x = 0, entry = blocks.entries(occurring[line])[y]; entry && x < size; x++)
            factors[hash][line * size + x] += entry * weights[y - x + (y < x) * size];
    }
    entries.resize(size);
  }

  // Fills the tables, and lists the rows on the left that have zeros in both. `zeros` adds up the lines of one.
  size_t try_tile(const Block* const* tile, int width, auto&& zeros) {
    const int size = blocks.size;
    for (size_t j = 0, line = 0; int(j) < n; j++) {
      Line* across = entries.data();
      for (int lane = 0; lane < width; lane++) {
        const signed char* block = blocks.entries(tile[lane][j]);
        for (int x = 0; x < size; x++) across[x].bytes[lane] = block[x];
      }
      for (; line < column_ends[j]; line++)
        for (int hash = 0; hash < HASHES; hash++) {
          using Half = Byte __attribute__((vector_size(TILE / 2), may_alias));
          Half low{}, high{};
          for (int x = 0; x < size; x++) {
            const Half factor = Half{} + factors[hash][line * size + x];
            const Half* signs = reinterpret_cast<const Half*>(across + x);
            low += (factor & Half(signs[0] == 1)) - (factor & Half(signs[0] == 255));
            high += (factor & Half(signs[1] == 1)) - (factor & Half(signs[1] == 255));
          }
          Half* sum = reinterpret_cast<Half*>(&tables[hash][line]);
          sum[0] = low, sum[1] = high;
        }
    }
    const u64 used = ~u64(0) >> (TILE - width);
    const std::uint32_t* line = lines.data();
    const Line *first = tables[0].data(), *second = tables[1].data();
    Hit *start = hits.data(), *end = start, *kept = start;
    const size_t stride = n;
    for (size_t row = 0, rows = hits.size(); row < rows; row++) {
      u64 lanes = used & zeros(first, line + row * stride);
      *end = {lanes, row}, end += lanes != 0;
    }
    for (Hit* hit = start; hit < end; hit++) {
      u64 lanes = hit->lanes & zeros(second, line + hit->left * stride);
      *kept = {lanes, hit->left}, kept += lanes != 0;
    }
    return kept - start;
  }

#ifdef __x86_64__
  // This is most of the time of a large search.
  WITH_32_BYTES __attribute__((flatten)) size_t try_with_avx2(const Block* const* tile, int width) {
    return try_tile(tile, width, [n = n](const Line* table, const std::uint32_t* line) WITH_32_BYTES {
      __m256i zero = _mm256_setzero_si256(), low = zero, high = zero;
#pragma GCC unroll 8
      for (int j = 0; j < n; j++) {
        auto halves = reinterpret_cast<const __m256i*>(table + line[j]);
        low = _mm256_add_epi8(low, halves[0]), high = _mm256_add_epi8(high, halves[1]);
      }
      return std::uint32_t(_mm256_movemask_epi8(_mm256_cmpeq_epi8(low, zero))) |
             u64(_mm256_movemask_epi8(_mm256_cmpeq_epi8(high, zero))) << 32;
    });
  }
#endif
};
