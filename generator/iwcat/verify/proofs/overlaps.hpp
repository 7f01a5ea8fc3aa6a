// What a partial matrix of 0 and ±1 asks of its missing rows, if no two rows and no two columns may meet in more places
// than the first two columns do.
//
// Two columns that meet in m places agree in m/2 rows, differ in m/2, and are both zero in n - 2k + m. For the first two
// those numbers are exact, and for all others they are bounds.
#pragma once
#include <span>

#include "pool.hpp"

class Overlaps {
  public:
    static constexpr int MARKED = 2;  // columns
    struct Masks {
        u64 used, negative;
    };
    // A row is of one kind, by its entries in the first two columns.
    enum Kind { AGREEING, DIFFERING, NEITHER, FIRST, SECOND, KINDS };

    const int most;  // 0 if nothing is asked
    int due[KINDS];

    Overlaps(const Row& cells, int width, int weight, int most)
        : most(most), due{most / 2, most / 2, width - 2 * weight + most, weight - most, weight - most}, width(width) {
        if (!most) return;
        for (u64 at = 0; at < cells.size(); at += width) rows.push_back(masks_of(&cells[at]));
        std::fill_n(columns, width, Masks{});
        for (int i = 0; i < int(rows.size()); i++)
            for (int j = 0; j < width; j++) {
                columns[j].used |= (rows[i].used >> j & 1) << i;
                columns[j].negative |= (rows[i].negative >> j & 1) << i;
            }
        for (int j = 0; j < width; j++) find_full(j);
        for (Masks row : rows) due[kind_of(row)]--;
    }

    Masks masks_of(const Entry* row) const {
        Masks masks{};
        for (int j = width; j--;) masks = {2 * masks.used + !!row[j], 2 * masks.negative + (row[j] < 0)};
        return masks;
    }

    static Kind kind_of(Masks row) {
        constexpr Kind by_use[] = {NEITHER, FIRST, SECOND, AGREEING};
        return (row.used & 3) == 3 && (row.negative ^ row.negative >> 1) & 1 ? DIFFERING : by_use[row.used & 3];
    }

    // The kind that the next row is taken from. The rarest go first, which steers the speed alone.
    Kind next_kind(int weight) const {
        const int zeros = width - weight, both = weight * (weight - 1) / 2, one = zeros * weight;
        const int chances[] = {both, both, zeros * (zeros - 1), one, one};
        int best = KINDS;
        for (int kind = 0; kind < KINDS; kind++)
            if (due[kind] > 0 && (best == KINDS || chances[kind] < chances[best])) best = kind;
        return Kind(best);
    }

    // False only for a row that lies in no such matrix.
    bool allow(Masks row) const {
        if (due[kind_of(row)] <= 0) return false;
        for (Masks other : rows)
            if (std::popcount(row.used & other.used) > most) return false;
        const u64 positive = row.used ^ row.negative;
        u64 excess = 0;
        for (u64 left = crowded; left; left &= left - 1) {
            const int j = std::countr_zero(left);
            const u64 same = row.negative >> j & 1 ? row.negative : positive, other = row.used ^ same;
            if (row.used >> j & 1) excess |= (full[j][AGREEING] & same) | (full[j][DIFFERING] & other);
            else excess |= full[j][NEITHER] & ~row.used;
        }
        return !excess;
    }

    // Of the matrix that these rows finish: how many pairs of rows, and of columns, meet in as many places as the first
    // two columns. 0 if it is not as asked.
    int ties(std::span<const u64> missing) const {
        u64 across[WIDEST], down[WIDEST];
        for (int j = 0; j < width; j++) down[j] = columns[j].used;
        for (int i = 0; i < width; i++) {
            if (i < int(rows.size())) across[i] = rows[i].used;
            else
                for (u64 left = across[i] = missing[i - rows.size()]; left; left &= left - 1)
                    down[std::countr_zero(left)] |= u64(1) << i;
        }
        if (std::popcount(down[0] & down[1]) != most) return 0;
        int tied = 0;
        for (const u64* lines : {down, across})
            for (int i = 0; i < width; i++)
                for (int j = 0; j < i; j++) {
                    const int meeting = std::popcount(lines[i] & lines[j]);
                    if (meeting > most) return 0;
                    tied += meeting == most;
                }
        return tied;
    }

  private:
    int width;
    vector<Masks> rows;
    Masks columns[WIDEST];
    u64 full[WIDEST][NEITHER + 1];  // the earlier columns with which a column has all the rows of a kind that it may have
    u64 crowded = 0;                // those that have any

    // While `due` still has the whole numbers.
    void find_full(int j) {
        std::ranges::fill(full[j], 0);
        for (int other = 0; other < j; other++) {
            const u64 both = columns[j].used & columns[other].used, signs = columns[j].negative ^ columns[other].negative;
            const int neither = rows.size() - std::popcount(columns[j].used | columns[other].used);
            const int counts[] = {std::popcount(both & ~signs), std::popcount(both & signs), neither};
            for (Kind kind : {AGREEING, DIFFERING, NEITHER})
                if (counts[kind] >= due[kind]) full[j][kind] |= u64(1) << other, crowded |= u64(1) << j;
        }
    }
};
