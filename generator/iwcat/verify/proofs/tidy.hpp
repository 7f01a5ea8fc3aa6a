// A member of the H-class of a partial matrix. Equivalent matrices mostly get the same one, which saves work;
// the count is right whichever member comes out. So the hashes here only steer.
#pragma once
#include <numeric>

#include "pool.hpp"

inline u64 mix(u64 x) {
    x = (x ^ x >> 31) * 0x9e3779b97f4a7c15;
    return x ^ x >> 29;
}

class Tidier {
  public:
    // Its columns, one after the other. Valid until the next call.
    const Row& tidy(const Row& matrix, int columns) {
        cells = matrix.data(), width = columns, height = matrix.size() / width;
        colour();
        order_rows();
        unsorted.resize(matrix.size()), result.resize(matrix.size()), places.resize(width);
        for (int j = 0; j < width; j++) {
            int sign = 0;
            for (int i = 0; i < height; i++) {
                int x = entry(rows[i], j);
                if (!sign) sign = (x > 0) - (x < 0);
                unsorted[j * height + i] = sign * x;
            }
            places[j] = {sign * codes[j], j};
        }
        std::ranges::sort(places);
        for (int j = 0; j < width; j++) std::copy_n(&unsorted[places[j].second * height], height, &result[j * height]);
        return result;
    }

  private:
    static constexpr std::size_t BEAM = 256;  // the most tied attempts that are followed
    const Entry* cells;
    int height, width;
    vector<u64> row_colour, column_colour, codes, next_codes;
    vector<std::uint16_t> products, scrambled, image;
    vector<int> rows, next_rows;  // of each attempt: 2i for row i, 2i+1 for its negative
    vector<std::pair<int, int>> best;
    vector<std::pair<u64, int>> places;
    Row unsorted, result;

    int entry(int row, int j) const { return (row & 1 ? -1 : 1) * cells[row / 2 * width + j]; }

    // From the products of columns, since the sizes of the entries tell little where few are zero.
    void colour() {
        const int n = width, stride = (n + 7) / 8 * 8;
        row_colour.assign(height, 0), column_colour.assign(n, 0);
        products.assign(n * stride, 0), scrambled.assign(height * stride, 0), image.resize(stride);
        for (int i = 0; i < height; i++) std::copy_n(cells + i * n, n, &scrambled[i * stride]);
        auto add = [&](std::uint16_t* __restrict to, const std::uint16_t* from, Entry factor) {
            for (int k = 0; k < stride; k += 8)
                for (int l = 0; l < 8; l++) to[k + l] += factor * from[k + l];
        };
        for (int i = 0; i < height; i++)
            for (int j = 0; j < n; j++) add(&products[j * stride], &scrambled[i * stride], cells[i * n + j]);
        for (int j = 0; j < n; j++) {
            std::uint16_t *line = &products[j * stride], sum = 0, norm = line[j];
            for (int k = 0; k < stride; k++) {
                std::uint16_t even = unsigned(line[k]) * line[k] * 0x9e37 + 0x79b9;
                even = (even ^ even >> 7) * 0x4f6du, even ^= even >> 9;
                sum += even, line[k] *= unsigned(even);  // which still changes its sign with a column
            }
            column_colour[j] = mix(mix(sum + (u64(norm) << 16) + 1));
        }
        for (int i = 0; i < height; i++) {
            std::ranges::fill(image, 0);
            for (int j = 0; j < n; j++) add(image.data(), &products[j * stride], cells[i * n + j]);
            for (int j = 0; j < n; j++) {
                int x = cells[i * n + j];
                row_colour[i] += mix(column_colour[j] + std::uint16_t(x * image[j]) + (u64(x * x) << 16));
            }
        }
    }

    // Row by row, follows the orders and signs with the least colour, and then the least hash of the columns.
    void order_rows() {
        rows.assign(height, 0), codes.assign(width, 0);
        vector<u64> due = row_colour;
        std::ranges::sort(due);
        std::ranges::stable_sort(due, {}, [&](u64 colour) { return std::ranges::count(row_colour, colour); });
        for (int depth = 0, attempts = 1; depth < height; depth++, attempts = best.size()) {
            u64 least = -1;
            best.clear();
            for (int a = 0; a < attempts; a++)
                for (int row = 0; row < 2 * height; row += depth ? 1 : 2) {
                    const int* placed = &rows[a * height];
                    if (row_colour[row / 2] != due[depth]) continue;
                    if (std::any_of(placed, placed + depth, [&](int r) { return r / 2 == row / 2; })) continue;
                    u64 score = 0;
                    for (int j = 0; j < width; j++) {
                        u64 code = codes[a * width + j] + entry(row, j);
                        score += mix(code * code + column_colour[j]);
                    }
                    if (score < least) least = score, best.clear();
                    if (score == least && best.size() < BEAM) best.push_back({a, row});
                }
            next_rows.resize(best.size() * height), next_codes.resize(best.size() * width);
            for (int b = 0; auto [a, row] : best) {
                std::copy_n(&rows[a * height], depth, &next_rows[b * height]);
                next_rows[b * height + depth] = row;
                for (int j = 0; j < width; j++)
                    next_codes[b * width + j] = (codes[a * width + j] + entry(row, j)) * 0x2545f4914f6cdd1d;
                b++;
            }
            rows.swap(next_rows), codes.swap(next_codes);
        }
    }
};
