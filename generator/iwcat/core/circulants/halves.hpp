// Choosing one option in each column so that their keys add up to a target, by matching two half rows.
// Keys are hashes, so a row that is found has only been proposed. No row that fits is ever missed.
#pragma once
#include <numeric>

#include "blocks.hpp"

struct Option {
  u64 key;
  int cost;  // the costs of a row that fits add up to a known total
  int value;
};
using Options = vector<vector<Option>>;

class Halves {
 public:
  long long work = 0;  // half rows looked at, for those who keep a budget

  // Calls `visit` with the values of each row, until that returns false or `work` passes `limit`.
  void match(const Options& given, u64 target, int total, auto&& visit, long long limit = INT64_MAX) {
    options = &given, row.resize(given.size()), last_work = limit;
    for (auto& column : given)
      if (column.empty()) return;
    auto [stored, streamed] = split(total);
    keys.clear(), values.clear();
    each(stored, 0, 0, total, streamed, [&](u64 key) {
      keys.push_back(key);
      for (int j : stored.columns) values.push_back(row[j]);
      return true;
    });
    int bits = 6;
    while (size_t(1) << bits < keys.size()) bits++;
    // Most half rows have no partner, and a small table of bits turns them away without a look at the chains.
    first.assign(size_t(1) << bits, -1), present.assign(size_t(1) << (bits - 2), 0), next.resize(keys.size());
    for (size_t i = 0; i < keys.size(); i++) {
      u64 spot = keys[i] >> (60 - bits);
      present[spot >> 6] |= u64(1) << (spot & 63);
      next[i] = first[spot >> 4], first[spot >> 4] = int(i);
    }
    const size_t width = stored.columns.size();
    each(streamed, 0, 0, total, stored, [&, bit = present.data(), target, shift = 60 - bits](u64 key) {
      u64 spot = (target - key) >> shift;
      if (!(bit[spot >> 6] >> (spot & 63) & 1)) return true;
      for (int i = first[spot >> 4]; i >= 0; i = next[i]) {
        if (keys[i] != target - key) continue;
        for (size_t place = 0; place < width; place++) row[stored.columns[place]] = values[i * width + place];
        if (!visit(row)) return false;
      }
      return true;
    });
  }

 private:
  struct Half {
    vector<int> columns, least, most;  // with the bounds on the cost from each of them on
  };
  const Options* options = nullptr;
  long long last_work = 0;
  BlockRow row;
  vector<u64> keys, present;
  vector<int> values, first, next;

  Half half(const int* from, const int* to) const {
    Half result{{from, to}, vector<int>(to - from + 1), vector<int>(to - from + 1)};
    for (int place = int(to - from) - 1; place >= 0; place--) {
      int least = INT32_MAX, most = 0;
      for (auto& option : (*options)[from[place]])
        least = std::min(least, option.cost), most = std::max(most, option.cost);
      result.least[place] = result.least[place + 1] + least, result.most[place] = result.most[place + 1] + most;
    }
    return result;
  }

  // How many half rows the first 0, 1, ... of these columns have within the total, up to a cap.
  vector<u64> sizes(const vector<int>& columns, int total) const {
    constexpr u64 CAP = u64(1) << 38;
    vector<u64> result{1}, ways(total + 1), longer, of_cost;
    ways[0] = 1;
    for (int j : columns) {
      longer.assign(total + 1, 0), of_cost.assign(total + 1, 0);
      for (auto& option : (*options)[j])
        if (option.cost <= total) of_cost[option.cost]++;
      for (int cost = 0; cost <= total; cost++)
        for (int before = 0; of_cost[cost] && before + cost <= total; before++)
          longer[before + cost] = std::min(CAP, longer[before + cost] + ways[before] * of_cost[cost]);
      ways.swap(longer);
      result.push_back(std::accumulate(ways.begin(), ways.end(), u64(0)));
    }
    return result;
  }

  // The columns with most options are stored, as far as that pays and fits the memory.
  std::pair<Half, Half> split(int total) const {
    vector<int> columns(options->size());
    std::iota(columns.begin(), columns.end(), 0);
    std::stable_sort(columns.begin(), columns.end(),
                     [&](int a, int b) { return (*options)[a].size() > (*options)[b].size(); });
    vector<int> reversed(columns.rbegin(), columns.rend());
    vector<u64> stored = sizes(columns, total), streamed = sizes(reversed, total);
    size_t n = columns.size(), cut = 0;
    auto time = [&](size_t at) { return 4 * stored[at] + streamed[n - at]; };
    for (size_t at = 1; at <= n && stored[at] * (24 + 4 * at) <= MOST_BYTES; at++)
      if (time(at) < time(cut)) cut = at;
    return {half(&columns[0], &columns[0] + cut), half(&reversed[0], &reversed[0] + n - cut)};
  }

  bool each(const Half& own, size_t place, u64 key, int left, const Half& other, auto&& visit) {
    if (place == own.columns.size()) return visit(key);
    if (left < own.least[place] + other.least[0] || left > own.most[place] + other.most[0]) return true;
    const vector<Option>& column = (*options)[own.columns[place]];
    int& value = row[own.columns[place]];
    if ((work += column.size()) > last_work) return false;
    if (place + 1 == own.columns.size() && left - own.most[place] >= other.least[0] - 4) {
      for (const Option& option : column)  // the inner loop, where testing the cost would lose time
        if (value = option.value; !visit(key + option.key)) return false;
      return true;
    }
    for (const Option& option : column) {
      if (left - option.cost < own.least[place + 1] + other.least[0]) continue;
      value = option.value;
      if (!each(own, place + 1, key + option.key, left - option.cost, other, visit)) return false;
    }
    return true;
  }
};
