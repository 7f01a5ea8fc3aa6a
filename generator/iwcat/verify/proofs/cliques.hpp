// Counts the sets of pairwise orthogonal rows that finish a partial matrix.
//
// The columns of the finished matrix are orthogonal too, so the missing rows must add a known product to each pair
// of columns. That takes some least number of rows of certain kinds. The count branches on the scarcest kind.
// Every product lies within the weight. A step yields few sets, and each counts once for each row of an orbit at most,
// so nothing overflows.
#pragma once
#include <map>

#include "overlaps.hpp"
#include "tallies.hpp"

class Cliques {
  public:
    // The rows that fit are a set of this length in a pool, and equal columns have the same block.
    // Returns -1 if the branches at the top take more than `steps` each. Where overlaps are asked for, the sets are also
    // added to `by_ties`.
    long long count(const Row& partial, const vector<int>& blocks, const Tallies& asked, const Overlaps& bounded,
                    const Stock& rows, const Pool& pool, const u64* set, int length, int steps, u64* by_ties) {
        overlaps = &bounded, sets_by_ties = by_ties;
        tallies = &asked, stock = &rows, block = blocks.data(), width = rows.width, stride = (width + 7) / 8 * 8;
        first = width - partial.size() / width, allowance = steps, budget = HEAD_START * allowance;
        levels.resize(width + 1);
        for (Level& level : levels) level.products.resize(width * stride);
        Row& products = levels[first].products;
        std::ranges::fill(products, 0);
        for (int j = 0; j < width; j++) products[j * stride + j] = rows.weight;
        for (u64 at = 0; at < partial.size(); at += width) subtract(&partial[at], products, products);
        long long total = count_apart(first, pool, set, length);
        return budget < 0 ? -1 : total;
    }

  private:
    static constexpr int HEAD_START = 8, FEW = 4, SHRINK = 3, ENOUGH = 3;  // these steer the speed alone
    struct Level {  // by the number of missing rows
        Row products;  // what they must add to each pair of columns, up to the diagonal
        vector<u64> offer, kind;
        vector<int> due;  // of each tally that is followed
        Pool pool;
    };
    // Of two columns: the rows whose entries there have a negative product, or on the other side a positive one,
    // or on a third side those that are zero in both. Of no column: the rows that add to a tally.
    // Of one column twice: the rows that are not zero there, or on the other side those below the largest size.
    struct Kind {
        int i, j, side, spare;  // how many more are on offer than are needed
    };
    vector<Level> levels;
    vector<u64> offered;
    const Tallies* tallies;
    vector<Tallies::Tally> followed;  // only where there is no zero, and then all levels keep the first pool
    vector<u64> adding;               // for each of them, the rows that add to it
    const Overlaps* overlaps;
    u64 taken[WIDEST];         // the nonzero places of each row on the way, the last one first
    u64 *sets_by_ties, alike;  // each set that is met stands for so many
    const Stock* stock;
    const int* block;
    int width, stride, first;
    long long allowance, budget;

    void subtract(const Entry* row, const Row& from, Row& to) const {
        using Eight = Entry __attribute__((vector_size(16)));
        Eight padded[WIDEST / 8] = {}, part;
        std::memcpy(padded, row, width * sizeof(Entry));
        const Entry* source = from.data();
        Entry* target = to.data();
        for (int j = 0, n = width, step = stride; j < n; j += 8)
            for (int i = j; i < n; i++) {
                std::memcpy(&part, source + i * step + j, sizeof part);
                part -= row[i] * padded[j / 8];
                std::memcpy(target + i * step + j, &part, sizeof part);
            }
    }

    // With the rows on offer in a pool of their own, where their sets are short.
    u64 count_apart(int missing, const Pool& others, const u64* set, int length) {
        Pool& pool = levels[missing].pool;
        pool.select(others, set, length);
        pool.everything(levels[missing].offer);
        budget -= pool.size / 8;
        if (missing == first) follow_tallies(pool);
        return branch(missing, pool);
    }

    void follow_tallies(const Pool& pool) {
        followed = tallies->of_products_still_due();
        adding.assign(followed.size() * pool.words, 0), levels[first].due.clear();
        for (const Tallies::Tally& tally : followed) levels[first].due.push_back(tally.due);
        for (int v = 0; v < pool.size && !followed.empty(); v++) {
            const Tallies::Marks marks = tallies->marks_of(stock->row(pool.members[v]));
            for (u64 t = 0; t < followed.size(); t++)
                adding[t * pool.words + v / 64] |= u64(tallies->adds(followed[t], marks) > 0) << v % 64;
        }
    }

    // Takes a row's part off the tallies, and those that are met lose their other rows. False if it adds too much.
    bool pay(int missing, int v, const Pool& pool) {
        Level& next = levels[missing - 1];
        next.due = levels[missing].due;
        const Tallies::Marks marks = tallies->marks_of(stock->row(pool.members[v]));
        for (u64 t = 0; t < followed.size(); t++) {
            const u64* rows = &adding[t * pool.words];
            if (!(rows[v / 64] >> v % 64 & 1)) continue;
            if ((next.due[t] -= tallies->adds(followed[t], marks)) < 0) return false;
            for (int w = 0; w < pool.words && !next.due[t]; w++) next.offer[w] &= ~rows[w];
        }
        return true;
    }

    // A tally that is due needs one row at least.
    Kind scarcest_tally(int missing, const Pool& pool) {
        Level& level = levels[missing];
        int fewest = pool.size + 1, best = -1;
        for (int t = 0; t < int(followed.size()) && fewest; t++) {
            if (!level.due[t]) continue;
            int count = 0;
            for (int w = 0; w < pool.words; w++) count += std::popcount(level.offer[w] & adding[t * pool.words + w]);
            if (count < fewest) fewest = count, best = t;
        }
        budget -= 2 * pool.words;
        if (best < 0) return scarcest(missing, pool);
        level.kind.resize(pool.words);
        for (int w = 0; w < pool.words; w++) level.kind[w] = level.offer[w] & adding[best * pool.words + w];
        return {-1, -1, 0, fewest - 1};
    }

    // Every set has some rows of the scarcest kind, and is counted with the first of them.
    u64 branch(int missing, Pool& pool) {
        Kind kind = followed.empty() ? scarcest(missing, pool) : scarcest_tally(missing, pool);
        if (missing == first) return kind.spare < 0 ? 0 : by_orbits(kind, pool);
        u64 total = 0;
        for (int w = 0, spare = kind.spare; w < pool.words; w++)
            for (u64 bits = levels[missing].kind[w]; bits && spare >= 0 && budget >= 0; bits &= bits - 1, spare--)
                total += take(missing, 64 * w + std::countr_zero(bits), pool);
        return total;
    }

    // At the top, the moves of equal columns that keep the kind also keep the offer, as long as whole orbits leave
    // it. So if no set holds two rows of an orbit, each of its rows lies in as many sets.
    u64 by_orbits(Kind kind, Pool& pool) {
        u64 total = 0;
        for (const vector<int>& orbit : orbits(kind, pool)) {
            if (kind.spare < 0 || budget < 0) break;
            budget += allowance, kind.spare -= orbit.size();
            const u64* fitting = pool.orthogonal_to(orbit[0]);
            if (std::ranges::any_of(orbit, [&](int v) { return fitting[v / 64] >> v % 64 & 1; })) {
                alike = 1;
                for (int v : orbit) total += take(first, v, pool);
                continue;
            }
            alike = orbit.size(), total += alike * take(first, orbit[0], pool);
            for (int v : orbit) levels[first].offer[v / 64] &= ~(u64(1) << v % 64);
        }
        return total;
    }

    // The largest come first, since they thin the offer at the least cost.
    vector<vector<int>> orbits(const Kind& kind, const Pool& pool) const {
        std::map<vector<int>, vector<int>> by_form;
        vector<int> plus(width), minus(width);
        for (int w = 0; w < pool.words; w++)
            for (u64 bits = levels[first].kind[w]; bits; bits &= bits - 1) {
                const int v = 64 * w + std::countr_zero(bits);
                const Entry* row = stock->row(pool.members[v]);
                write_form(row, 1, kind, plus), write_form(row, -1, kind, minus);
                by_form[std::min(plus, minus)].push_back(v);
            }
        vector<vector<int>> found;
        for (auto& each : by_form) found.push_back(std::move(each.second));
        std::ranges::stable_sort(found, std::greater(), [](const vector<int>& orbit) { return orbit.size(); });
        return found;
    }

    // Equal for two rows just when such a move takes one to the other. A zero column may also change its sign.
    void write_form(const Entry* row, int sign, const Kind& kind, vector<int>& form) const {
        for (int j = 0; j < width; j++) {
            bool named = j == kind.i || j == kind.j, zero = levels[first].products[j * stride + j] == stock->weight;
            bool any_sign = zero && (!named || kind.i == kind.j);
            form[j] = ((2 * block[j] + named) << 16) + (any_sign ? std::abs(row[j]) : sign * row[j]);
            for (int i = j; i && form[i] < form[i - 1]; i--) std::swap(form[i], form[i - 1]);
        }
    }

    // The sets that hold a row, which is then no longer on offer.
    u64 take(int missing, int v, Pool& pool) {
        const int words = pool.words;
        Level &level = levels[missing], &next = levels[missing - 1];
        budget -= words;
        level.offer[v / 64] ^= u64(1) << v % 64;
        next.offer.resize(words);
        const u64* fitting = pool.orthogonal_to(v);
        int length = 0;
        for (int i = 0; i < words; i++) length += std::popcount(next.offer[i] = level.offer[i] & fitting[i]);
        if (length < missing - 1) return 0;
        if (!followed.empty()) {
            if (!pay(missing, v, pool)) return 0;
            length = 0;
            for (u64 bits : next.offer) length += std::popcount(bits);
            if (length < missing - 1) return 0;
        }
        taken[missing - 1] = stock->mask(pool.members[v], 0);
        if (missing <= 2 || length <= missing + FEW) return plainly(missing - 1, length, pool);
        subtract(stock->row(pool.members[v]), level.products, next.products);
        bool stays = !followed.empty() || words <= 2 || length > pool.size / SHRINK || (words == 4 && length < 2 * missing);
        return stays ? branch(missing - 1, pool) : count_apart(missing - 1, pool, next.offer.data(), length);
    }

    // With few rows to spare, it is quicker to try them in turn.
    u64 plainly(int missing, int length, Pool& pool) {
        if (missing == 1 && !overlaps->most) return budget -= length, length;
        if (!missing) {
            if (overlaps->most) sets_by_ties[overlaps->ties({taken, taken + first})] += alike;
            return budget -= length, 1;
        }
        const int words = pool.words;
        levels[missing - 1].offer.resize(words);
        u64 *offer = levels[missing].offer.data(), *next = levels[missing - 1].offer.data(), total = 0;
        for (int w = 0; length >= missing && budget >= 0; length--) {
            while (!offer[w]) w++;
            const int v = 64 * w + std::countr_zero(offer[w]);
            const u64* fitting = pool.orthogonal_to(v);
            offer[w] &= offer[w] - 1, taken[missing - 1] = stock->mask(pool.members[v], 0);
            int left = 0;
            for (int i = 0; i < words; i++) left += std::popcount(next[i] = offer[i] & fitting[i]);
            if (left >= missing - 1) total += plainly(missing - 1, left, pool);
        }
        return total;
    }

    // Also writes the rows of that kind. Its loops have no branches, since the processor could not guess them.
    Kind scarcest(int missing, const Pool& pool) {
        const int words = pool.words, n = width, square = stock->bound * stock->bound;
        Level& level = levels[missing];
        level.kind.resize(words), offered.resize(std::max<int>(offered.size(), n * words));
        u64* used = offered.data();
        const u64 *offer = level.offer.data(), *negative = pool.negative;
        auto of_zeros = [&](int i, int j, int, int w) { return offer[w] & ~(used[i * words + w] | used[j * words + w]); };
        auto of_one = [&](int j, int, bool side, int w) {
            return side ? offer[w] & ~pool.largest[j * words + w] : used[j * words + w];
        };
        auto of_two = [&](int i, int j, bool side, int w) {
            i = i * words + w, j = j * words + w;
            return used[i] & used[j] & (negative[i] ^ negative[j] ^ -u64(side));
        };
        constexpr int RAISE = 2 * WIDEST;  // no kind needs more rows
        unsigned best = -1;  // a kind as bit fields. All are set for one that needs no row
        auto weigh = [&](int needed, int i, int j, int side, auto&& rows) {
            unsigned spare = RAISE - needed;
            for (int w = 0; w < words; w++) spare += std::popcount(rows(i, j, side, w));
            best = std::min(best, spare << 14 | (256 * i + 4 * j + side) | (needed - 1) >> 31);
        };
        auto rows_for = [&](int sum) { return square == 1 ? sum : (sum + square - 1) / square; };
        budget -= 2 * words;
        const bool few_zeros = tallies->has_few_zeros();
        int lack[WIDEST], most = 0;
        for (int j = 0; j < n; j++) {
            for (int w = 0; w < words; w++) used[j * words + w] = pool.nonzero[j * words + w] & offer[w];
            most = std::max(most, lack[j] = level.products[j * stride + j]);
            weigh(rows_for(lack[j]), j, j, false, of_one);
            weigh(rows_for(missing * square - lack[j]), j, j, true, of_one);
        }
        for (int i = n - 1; i > 0 && best >> 14 > RAISE + ENOUGH; i--) {
            if (!lack[i]) continue;
            budget -= words;
            const Entry* line = &level.products[i * stride];
            if (square > 1 || lack[i] + most <= missing + 1) {
                for (int j = 0; j < i; j++)
                    weigh(square == 1 ? std::abs(line[j]) : line[j] != 0, i, j, line[j] > 0, of_two);
                continue;
            }
            // With entries 0 and ±1, the columns' norms tell in how many rows at least they meet.
            for (int j = 0; j < i; j++) {
                int meet = std::max(std::abs(line[j]), lack[i] + lack[j] - missing);
                weigh((meet + line[j] + 1) >> 1, i, j, true, of_two);
                weigh((meet - line[j] + 1) >> 1, i, j, false, of_two);
                // That number has the parity of their product, and the rest of the rows are zero in one or both.
                if (few_zeros) weigh(missing - lack[i] - lack[j] + meet + ((meet + line[j]) & 1), i, j, 2, of_zeros);
            }
        }
        const int i = best >> 8 & 63, j = best >> 2 & 63, side = best & 3;
        for (int w = 0; w < words; w++)
            level.kind[w] = i == j ? of_one(i, j, side, w) : side == 2 ? of_zeros(i, j, side, w) : of_two(i, j, side, w);
        return {i, j, side, int(best >> 14) - RAISE};
    }
};
