// Orderly generation. The first rows of a row-lex minimum are a minimum themselves, so extending only minimal
// prefixes meets each class exactly once, and nothing is stored. docs/search.md explains the pruning.
#include <new>
#include <string>

#include "completion.hpp"
#include "sieve.hpp"

// These steer the speed alone; no result depends on them.
constexpr size_t LOOK_AHEAD_POOL = 150, LOOK_AHEAD_STEPS = 2000, SIEVE_POOL = 200, SIEVE_VIEWS = 500;
constexpr size_t SIGNS_BRANCHES = 4;
constexpr int TEST_FIRST_POOL = 2000, SPELL_OUT_POOL = 2000, SPELL_OUT_RATIO = 100;

struct Searcher {
  std::string json;
  virtual ~Searcher() = default;
  virtual void list_children(const int* prefix, int rows) = 0;
  virtual void list_classes(const int* prefix, int rows) = 0;
};

template <size_t Length> class Search : public Searcher {
  using Row = PaddedRow<Length>;
  using Set = SignedColumns<(Length + 31) / 32>;

  struct Branch {
    Row row;
    size_t start;  // the pool's rows from here on may follow it
  };
  struct Node {
    Row last_row;
    Blocks<Row> blocks;
    std::array<Set, Length> view;
    typename Completion<Row>::Norms lacking{};
    std::vector<Row> pool;     // the rows that may follow: one for each orbit under `blocks` and negation,
    bool spelled_out = false;  // or, once that is cheaper, all of them up to sign
    std::vector<uint64_t> signs;  // of the pool's rows, once they are spelled out, if they have no larger entries
    std::vector<Branch> branches;
  };

 public:
  Search(int height, int width, int weight, const int* shapes, int count)
      : height(height), width(width), weight(weight), top(*std::max_element(shapes, shapes + count * width)),
        nodes(height + 1), minimizer(height, width, top, false), sieve(width, top) {
    Node& root = nodes[0];
    root.blocks = Blocks<Row>::of_no_rows(width);
    root.view[0] = *minimizer.first_view();
    std::fill_n(root.lacking.begin(), width, weight);
    for (int i = 0; i < count; i++) root.pool.push_back(root.blocks.least(padded(shapes + i * width)));
    find_branches(0);
  }

  // Each next row that keeps the prefix minimal, with the number of rows that might follow it.
  void list_children(const int* prefix, int rows) override {
    if (!go_to(prefix, rows)) return;
    const Node& node = nodes[rows];
    std::vector<int64_t> following(node.pool.size() + 1);
    for (size_t i = node.pool.size(); i--;)
      following[i] = following[i + 1] + (node.spelled_out ? 1 : node.blocks.orbit_size(node.pool[i]));
    for (const Branch& branch : node.branches)
      if (stays_minimal(rows, branch.row)) {
        write("["), write_numbers(branch.row.data(), width);
        json += "," + std::to_string(following[branch.start]) + "]";
      }
  }

  // Each class below the prefix: its rows, and numbers whose product is the order of its group.
  void list_classes(const int* prefix, int rows) override {
    if (go_to(prefix, rows)) explore(rows);
  }

 private:
  int height, width, weight, top, reached = 0;
  std::vector<Node> nodes;
  Minimizer<Set> minimizer;
  Sieve<Set> sieve;
  Completion<Row> completion;
  std::vector<Row> scratch;
  std::vector<std::pair<Row, Row>> keyed;

  Row padded(const int* entries) const {
    Row row{};
    std::copy_n(entries, width, row.begin());
    return row;
  }

  // Neighbouring units share most of their prefix, so the nodes along the last one are kept.
  bool go_to(const int* prefix, int rows) {
    int shared = 0;
    while (shared < std::min(reached, rows) && nodes[shared + 1].last_row == padded(prefix + shared * width)) shared++;
    for (reached = shared; reached < rows; reached++) {
      auto& branches = nodes[reached].branches;
      auto branch = std::ranges::find(branches, padded(prefix + reached * width), &Branch::row);
      if (branch == branches.end() || !descend(reached, *branch)) return false;
    }
    return true;
  }

  void explore(int depth) {
    if (depth == height) return write_class();
    for (const Branch& branch : nodes[depth].branches)
      if (descend(depth, branch)) explore(depth + 1);
  }

  bool stays_minimal(int depth, const Row& row) {
    minimizer.set_row(depth, row.data());
    const Set *at_most = minimizer.table(2 * depth), *view = nodes[depth].view.data();
    sort_into_runs(at_most, top, view, std::popcount(nodes[depth].blocks.starts), minimizer.least[depth]);
    place(at_most, view, minimizer.least[depth], nodes[depth + 1].view.data());
    return minimizer.is_minimal(depth + 1);
  }

  // Builds the next node, or returns false if no class lies below it. The cheaper tests come first.
  bool descend(int depth, const Branch& branch) {
    const Node& parent = nodes[depth];
    Node& node = nodes[depth + 1];
    node.last_row = branch.row;
    node.blocks = parent.blocks.after(branch.row);
    node.lacking = completion.after(parent.lacking, branch.row);
    node.spelled_out = parent.spelled_out;
    if (depth + 1 == height) return stays_minimal(depth, branch.row);

    const Row *from = &parent.pool[branch.start], *end = parent.pool.data() + parent.pool.size();
    bool test_first = !parent.spelled_out || end - from > TEST_FIRST_POOL;
    if (test_first && !stays_minimal(depth, branch.row)) return false;
    if (parent.spelled_out) {
      if (scratch.size() < size_t(end - from)) scratch.resize(end - from);
      Row* to = scratch.data();
      node.pool.assign(to, parent.signs.empty() ? copy_orthogonal(from, end, branch.row, to)
                                                : copy_orthogonal(from, end, &parent.signs[branch.start],
                                                                  signs_of(branch.row, width), to));
    } else {
      node.pool = OrbitSplitter<Row>(parent.blocks, node.blocks, branch.row, weight).split(from, end);
    }
    if (!test_first && !(may_complete(depth + 1) && stays_minimal(depth, branch.row))) return false;
    size_t unsifted = node.pool.size();
    if (!node.spelled_out || unsifted > SIEVE_POOL) sieve.sift(node.pool, minimizer, depth + 1, SIEVE_VIEWS);
    if (!node.spelled_out) consider_spelling_out(node);
    if ((test_first || unsifted > LOOK_AHEAD_POOL) && !may_complete(depth + 1)) return false;
    find_branches(depth + 1);
    return true;
  }

  bool may_complete(int depth) {
    const Node& node = nodes[depth];
    if (!node.spelled_out || node.pool.size() > LOOK_AHEAD_POOL) return true;
    if (height < width) return int(node.pool.size()) >= height - depth;
    return completion.may_exist(node.pool, height - depth, node.lacking, LOOK_AHEAD_STEPS);
  }

  void consider_spelling_out(Node& node) {
    int64_t rows = 0;
    for (Row& row : node.pool) rows += node.blocks.orbit_size(row = node.blocks.least(row));
    node.spelled_out = rows <= SPELL_OUT_POOL + SPELL_OUT_RATIO * int64_t(node.pool.size());
    auto single = Blocks<Row>::of_single_columns(width);
    if (node.spelled_out && node.blocks != single)
      node.pool = OrbitSplitter<Row>(node.blocks, single, Row{}, weight)
                      .split(node.pool.data(), node.pool.data() + node.pool.size());
  }

  // In a square minimum the next row meets the first unfinished column, since some later row must. If that
  // column is still zero, the matrix is a direct sum, and those are assembled without a search.
  void find_branches(int depth) {
    Node& node = nodes[depth];
    node.branches.clear();
    int start = 0, end = width;
    if (height == width) {
      while (!node.lacking[start]) start++;
      if (depth && start == node.blocks.zero_from) return;
      end = node.blocks.end_of(start);
    }
    auto others = std::partition(node.pool.begin(), node.pool.end(), [&](const Row& row) {
      return std::any_of(row.begin() + start, row.begin() + end, std::identity());
    });
    keyed.clear();
    for (auto row = node.pool.begin(); row != others; row++) keyed.emplace_back(node.blocks.least(*row), *row);
    std::ranges::sort(keyed, {}, &std::pair<Row, Row>::first);
    for (size_t i = 0; i < keyed.size(); i++) {
      node.pool[i] = keyed[i].second;
      if (!i || keyed[i].first != keyed[i - 1].first) node.branches.push_back({keyed[i].first, i});
    }
    node.signs.clear();
    if (node.spelled_out && top == 1 && width <= 32 && node.branches.size() > SIGNS_BRANCHES)
      for (const Row& row : node.pool) node.signs.push_back(signs_of(row, width));
  }

  void write_class() {
    std::vector<int> factors = minimizer.orbit_sizes();
    const Blocks<Row>& blocks = nodes[height].blocks;
    for (int j = 0; j < width; j++) factors.push_back((blocks.end_of(j) - j) * (j < blocks.zero_from ? 1 : 2));
    std::erase(factors, 1);
    write("[[");
    for (int i = 1; i <= height; i++) write_numbers(nodes[i].last_row.data(), width);
    json += "]", write_numbers(factors.data(), factors.size()), json += "]";
  }

  void write(const std::string& item) { json += (json.back() == '[' ? "" : ",") + item; }
  template <class Number> void write_numbers(const Number* numbers, int count) {
    write("[");
    for (int i = 0; i < count; i++) write(std::to_string(numbers[i]));
    json += "]";
  }
};

extern "C" Searcher* open_search(int height, int width, int weight, const int* shapes, int count) {
  if (width <= 8) return new Search<8>(height, width, weight, shapes, count);
  if (width <= 16) return new Search<16>(height, width, weight, shapes, count);
  if (width <= 24) return new Search<24>(height, width, weight, shapes, count);
  if (width <= 32) return new Search<32>(height, width, weight, shapes, count);
  return new Search<64>(height, width, weight, shapes, count);
}

extern "C" void release(Searcher* searcher) { delete searcher; }

// A JSON list, valid until the next call; or null if the memory ran out.
extern "C" const char* search_below(Searcher* searcher, const int* prefix, int rows, bool only_children) try {
  searcher->json = "[";
  only_children ? searcher->list_children(prefix, rows) : searcher->list_classes(prefix, rows);
  return (searcher->json += "]").c_str();
} catch (const std::bad_alloc&) {
  return nullptr;
}
