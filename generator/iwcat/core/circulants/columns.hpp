// What the blocks still to come in a block column can add up to. In a lift, as in its transpose, the
// autocorrelations of a line add up to the weight.
#pragma once
#include "blocks.hpp"

// A set of hashes as a table of bits. It may hold more than was put in, and then it prunes less.
class Reach {
  static constexpr size_t MOST_SUMS = 2000;
  static constexpr int BITS = 14;

 public:
  // Each term is a list of the autocorrelations that one block can have.
  explicit Reach(const vector<const vector<u64>*>& terms) : bits(1 << (BITS - 6)) {
    vector<u64> sums{0}, longer;
    for (const vector<u64>* term : terms) {
      if (sums.size() > MOST_SUMS || term->size() > MOST_SUMS) {
        bits.assign(bits.size(), ~u64(0));
        return;
      }
      longer.clear();
      for (u64 sum : sums)
        for (u64 next : *term) longer.push_back(sum + next);
      sums = distinct(longer);
    }
    for (u64 sum : sums) bits[sum >> (70 - BITS)] |= u64(1) << (sum >> (64 - BITS) & 63);
  }

  bool may_hold(u64 sum) const { return bits[sum >> (70 - BITS)] >> (sum >> (64 - BITS) & 63) & 1; }

  static vector<u64> distinct(vector<u64> items) {
    std::sort(items.begin(), items.end());
    items.erase(std::unique(items.begin(), items.end()), items.end());
    return items;
  }

 private:
  vector<u64> bits;
};
