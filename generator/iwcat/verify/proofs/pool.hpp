// Rows as bits, so that one step treats many of them. A row has at most 64 entries, and its weight is below 2^15.
#pragma once
#include <algorithm>
#include <bit>
#include <cstdint>
#include <cstdlib>
#include <cstring>
#include <vector>

using std::vector;
using u64 = std::uint64_t;
using Entry = std::int16_t;
using Row = vector<Entry>;

constexpr int WIDEST = 64;

// Rows of one weight. Each is also spelled as masks over the columns: one for each binary digit of the entries'
// sizes, and a last one for their signs. As many masks as fit share a chunk of 64 bits.
struct Stock {
    int width, weight, bound, digits, chunks;
    vector<int> starts;  // of the masks, among the bits of a row
    Row entries;
    vector<u64> codes;

    void reset(int columns, int norm, int largest) {
        width = columns, weight = norm, bound = largest, digits = std::bit_width(unsigned(bound));
        starts.clear(), entries.clear(), codes.clear();
        for (int which = 0, fit = 64 / width; which <= digits; which++)
            starts.push_back(which / fit * 64 + which % fit * width);
        chunks = starts.back() / 64 + 1;
    }

    int size() const { return codes.size() / chunks; }
    const Entry* row(int v) const { return &entries[v * width]; }
    u64 mask(int v, int which) const {
        return codes[v * chunks + starts[which] / 64] >> starts[which] % 64 & ~u64(0) >> (64 - width);
    }

    void add(const Entry* row) {
        entries.insert(entries.end(), row, row + width);
        codes.resize(codes.size() + chunks);
        for (int which = 0; which <= digits; which++) {
            u64 mask = 0;
            for (int j = width; j--;) mask = 2 * mask + (which < digits ? std::abs(row[j]) >> which & 1 : row[j] < 0);
            codes[codes.size() - chunks + starts[which] / 64] |= mask << starts[which] % 64;
        }
    }

    void remove_last() { entries.resize(entries.size() - width), codes.resize(codes.size() - chunks); }
};

// Some rows of a stock, and sets of them. A set takes one word, or an even number.
class Pool {
  public:
    int size, words;
    vector<int> members;
    const u64 *nonzero, *negative, *largest;  // a set for each column, by the entry there

    // Turns the members' codes into planes: for each bit of a code, the set of those that have it.
    void index(const Stock& rows) {
        stock = &rows, size = members.size(), words = size <= 64 ? 1 : (size + 127) / 128 * 2;
        const int chunks = rows.chunks, bits = rows.starts.back() + rows.width, step = words;
        grow(planes, bits * words + 1);  // a pair of words may overhang
        for (int chunk = 0; chunk < chunks; chunk++)
            for (int w = 0; w < step; w += 2) {
                Pair square[64] = {};
                const u64* codes = rows.codes.data();
                for (int u = 0, end = std::min(128, size - 64 * w); u < end; u++)
                    square[u % 64][u / 64] = codes[members[64 * w + u] * chunks + chunk];
                transpose<32>(square, 0xffffffff);
                u64* to = &planes[64 * chunk * step + w];
                for (int bit = 0, end = std::min(64, bits - 64 * chunk); bit < end; bit++)
                    std::memcpy(to + bit * step, square + bit, sizeof(Pair));
            }
        nonzero = largest = plane(0), negative = plane(rows.digits);
        if (rows.digits > 1) combine_digits();
        known.assign(size, false);
    }

    // Takes the members of another pool that are in a set of this length.
    void select(const Pool& other, const u64* set, int length) {
        members.resize(length);
        for (int w = 0, at = 0; w < other.words; w++)
            for (u64 bits = set[w]; bits; bits &= bits - 1)
                members[at++] = other.members[64 * w + std::countr_zero(bits)];
        index(*other.stock);
    }

    void everything(vector<u64>& set) const {
        set.assign(words, 0);
        std::fill_n(set.begin(), size / 64, ~u64(0));
        if (size % 64) set[size / 64] = (u64(1) << size % 64) - 1;
    }

    const u64* orthogonal_to(int v) {
        if (!known[v]) grow(orthogonal, u64(size) * words), find_orthogonal(members[v], &orthogonal[u64(v) * words]);
        known[v] = true;
        return &orthogonal[u64(v) * words];
    }

    // To any row of the stock. The set may have bits past the last member.
    void find_orthogonal(int row, u64* set) const {
        const int weight = stock->weight;
        if (stock->digits == 1 && weight < 32) weight < 16 ? multiply<4, 1>(row, set) : multiply<5, 1>(row, set);
        else weight < 64 ? multiply<6, 0>(row, set) : multiply<15, 0>(row, set);
    }

  private:
    using Pair = u64 __attribute__((vector_size(16)));
    const Stock* stock;
    vector<u64> planes, combined, orthogonal;
    vector<char> known;

    static void grow(vector<u64>& store, u64 length) {
        if (store.size() < length) store.resize(length);
    }

    const u64* plane(int which) const { return &planes[stock->starts[which] * words]; }

    template <int Side> static void transpose(Pair* square, u64 mask) {
        for (int start = 0; start < 64; start += 2 * Side)
            for (int i = start; i < start + Side; i++) {
                Pair change = (square[i] >> Side ^ square[i + Side]) & mask;
                square[i] ^= change << Side, square[i + Side] ^= change;
            }
        if constexpr (Side > 1) transpose<Side / 2>(square, mask ^ mask << Side / 2);
    }

    void combine_digits() {
        const int length = stock->width * words;
        combined.assign(length, 0), combined.resize(2 * length, ~u64(0));
        for (int digit = 0; digit < stock->digits; digit++)
            for (int at = 0; at < length; at++) {
                combined[at] |= plane(digit)[at];
                combined[length + at] &= stock->bound >> digit & 1 ? plane(digit)[at] : ~plane(digit)[at];
            }
        nonzero = combined.data(), largest = nonzero + length;
    }

    // Long multiplication, in a binary counter for each member that counts up or down. It works modulo
    // 2^Places, which is above the weight and so above the size of every product.
    template <int Places, int Digits> void multiply(int row, u64* set) const {
        const int digits = Digits ? Digits : stock->digits, step = words;
        const u64 signs = stock->mask(row, digits);
        for (int w = 0; w < step; w += 2) {
            Pair sum[Places] = {}, any = {}, carry, down;
            for (int power = 2 * digits - 2; power >= 0; power--) {
                for (int place = Places - 1; place >= 0; place--) sum[place] = place ? sum[place - 1] : Pair{};
                for (int digit = std::max(0, power - digits + 1); digit <= std::min(power, digits - 1); digit++) {
                    const u64* ones = plane(digit) + w;
                    for (u64 columns = stock->mask(row, power - digit); columns; columns &= columns - 1) {
                        const int j = std::countr_zero(columns);
                        std::memcpy(&carry, ones + j * step, sizeof carry);
                        std::memcpy(&down, negative + j * step + w, sizeof down);
                        down ^= -(signs >> j & 1);
                        for (Pair& bit : sum) bit ^= carry, carry &= ~(bit ^ down);
                    }
                }
            }
            for (Pair bit : sum) any |= bit;
            set[w] = ~any[0];
            if (step > 1) set[w + 1] = ~any[1];
        }
    }
};
