// Tabu search for sequences of 0 and ±1 whose periodic autocorrelations add up to the weight at shift 0, and to 0
// elsewhere. The energy only steers: the caller multiplies the result out.
#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <vector>

namespace {
using std::vector;
using Line = vector<std::int16_t>;  // by shift; no sum of products is above four times the order
constexpr int LANES = 8;

class Walk {
 public:
  // An entry is its variable, counted from 1 and with a sign, or 0 if it must vanish.
  Walk(int count, int length, int wrap, int weight, int variables, const int* entries, std::uint64_t seed)
      : length(length), wrap(wrap), shifts(length / 2 + 1), lanes((shifts + LANES - 1) / LANES * LANES),
        span(2 * length + lanes), no_zeros(weight == count * length), state(seed), places(variables), values(variables),
        forth(count * span), back(forth), excess(lanes), slope(lanes), mask(lanes), curvature(variables) {
    std::fill_n(mask.begin(), shifts, -1);
    for (int at = 0; at < count * length; at++)
      if (entries[at]) places[std::abs(entries[at]) - 1].push_back({at / length, at % length, entries[at] > 0 ? 1 : -1});
    for (int v = 0; v < variables; v++) {
      write(v, 1), find_slope(v), write(v, 0);
      for (auto twice : slope) curvature[v].push_back(twice / 2);
    }
    excess[0] = -weight;
    for (int v = 0; v < variables; v++) set(v, int(below(count * length)) >= weight ? 0 : 2 * int(below(2)) - 1);
  }

  bool run(long long steps) {
    const int variables = int(places.size());
    vector<long long> free_from(variables);
    for (long long step = 0; step < steps; step++) {
      std::uint64_t least = UINT64_MAX;
      int chosen = 0, chosen_value = values[0];
      for (int v = 0; v < variables; v++) {
        find_slope(v);
        for (int value : {-1, 0, 1}) {
          if (value == values[v] || (no_zeros && !value)) continue;
          const std::uint32_t after = energy(v, value - values[v]);
          const std::uint64_t score = std::uint64_t(after) << 16 | ((v + step) * 40503 & 0xffff);
          if (score < least && (step >= free_from[v] || !after)) least = score, chosen = v, chosen_value = value;
        }
      }
      set(chosen, chosen_value);
      if (std::count(excess.begin(), excess.end(), 0) == lanes) return true;
      free_from[chosen] = step + 2 + below(2 + variables / 4);
      if (int v = below(variables); below(64) == 0) set(v, no_zeros ? -values[v] : int(below(3)) - 1);
    }
    return false;
  }

  int value(int variable) const { return values[variable]; }

 private:
  struct Place {
    int sequence, position, sign;
  };
  const int length, wrap, shifts, lanes, span;  // `wrap` is -1 where sequences go on negated
  const bool no_zeros;
  std::uint64_t state;
  vector<vector<Place>> places;
  vector<int> values;
  Line forth, back;  // each sequence twice over, and the same backwards
  // Adding d to a variable adds d·slope + d²·curvature to the excess of the autocorrelations.
  Line excess, slope, mask;
  vector<Line> curvature;

  std::uint32_t below(std::uint32_t bound) {
    state = state * 6364136223846793005 + 1442695040888963407;
    return (state >> 32) * bound >> 32;
  }

  void write(int v, int value) {
    for (auto [sequence, position, sign] : places[v])
      for (int turn : {0, 1}) {
        const int start = sequence * span + turn * length, entry = sign * value * (turn ? wrap : 1);
        forth[start + position] = back[start + length - 1 - position] = std::int16_t(entry);
      }
  }

  void find_slope(int v) {
    std::int16_t* __restrict sum = slope.data();
    bool first = true;
    for (auto [sequence, position, sign] : places[v]) {
      const std::int16_t *ahead = &forth[sequence * span + position], *kept = mask.data();
      const std::int16_t* behind = &back[sequence * span + length - 1 - position];
      const std::int16_t factor = sign, old = first ? 0 : -1;
      for (int at = 0; at < lanes; at += LANES)
        for (int t = at; t < at + LANES; t++) sum[t] = (sum[t] & old) + factor * ((ahead[t] + behind[t]) & kept[t]);
      first = false;
    }
  }

  std::uint32_t energy(int v, std::int16_t d) const {
    const std::int16_t *now = excess.data(), *linear = slope.data(), *square = curvature[v].data();
    std::uint32_t sum = 0;
    for (int t = 0; t < lanes / LANES * LANES; t++) {
      const std::int16_t after = now[t] + d * std::int16_t(linear[t] + d * square[t]);
      sum += after * after;
    }
    return sum;
  }

  void set(int v, int value) {
    const int d = value - values[v];
    find_slope(v);
    for (int t = 0; t < lanes; t++) excess[t] += d * (slope[t] + d * curvature[v][t]);
    write(v, values[v] = value);
  }
};
}  // namespace

extern "C" bool walk(int count, int length, int wrap, int weight, int variables, const int* entries, std::uint64_t seed,
                     long long steps, int* values) {
  Walk search(count, length, wrap, weight, variables, entries, seed);
  if (!search.run(steps)) return false;
  for (int v = 0; v < variables; v++) values[v] = search.value(v);
  return true;
}
