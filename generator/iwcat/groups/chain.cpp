// A permutation group after Schreier and Sims: the orbit of a point, and the chain of that point's stabilizer.
#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <new>
#include <numeric>
#include <vector>

namespace {

using Permutation = std::vector<uint16_t>;

// First `inner`, then `outer`.
Permutation compose(const Permutation& outer, const Permutation& inner) {
  Permutation product(inner.size());
  for (size_t point = 0; point < inner.size(); point++) product[point] = outer[inner[point]];
  return product;
}

struct Chain {
  Permutation identity;
  int64_t& room;  // for so many more points of stored permutations, in the whole chain
  std::vector<Permutation> generators, way_back;  // for each point of the orbit, an element to the base point
  std::vector<int> orbit;                         // it starts with the base point
  Chain* stabilizer = nullptr;

  Chain(const Permutation& identity, int64_t& room) : identity(identity), room(room) {}
  ~Chain() { delete stabilizer; }

  // Whether the element is a product of elements of `way_back`, one from each level.
  bool has(Permutation element) const {
    for (const Chain* level = this; level->stabilizer; level = level->stabilizer) {
      int base = level->orbit[0], image = element[base];
      if (level->way_back[image].empty()) return false;
      if (image != base) element = compose(level->way_back[image], element);
    }
    return element == identity;
  }

  bool add(const Permutation& generator) {
    if (has(generator)) return false;
    if (!stabilizer) {
      int base = 0;
      while (generator[base] == base) base++;
      stabilizer = new Chain(identity, room);
      way_back.resize(identity.size());
      reach(base, identity);
    }
    generators.push_back(generator);
    for (size_t i = 0, known = orbit.size(); i < orbit.size(); i++)
      for (size_t g = i < known ? generators.size() - 1 : 0; g < generators.size(); g++)
        follow(compose(way_back[orbit[i]], generators[g]));
    return true;
  }

  // The element leads back from a new point of the orbit, or gives one of Schreier's generators.
  void follow(const Permutation& element) {
    int point = 0;
    while (element[point] != orbit[0]) point++;
    if (way_back[point].empty()) return reach(point, element);
    Permutation fixing(element.size());
    for (size_t each = 0; each < element.size(); each++) fixing[way_back[point][each]] = element[each];
    stabilizer->add(fixing);
  }

  void reach(int point, const Permutation& back) {
    if ((room -= back.size()) < 0) throw std::bad_alloc();
    way_back[point] = back, orbit.push_back(point);
  }
};

struct Group {
  int64_t room;
  Chain chain;
  Group(int degree, int64_t most) : room(most), chain(Permutation(degree), room) {
    std::iota(chain.identity.begin(), chain.identity.end(), 0);
  }
  const Chain& level(int depth) const {
    const Chain* found = &chain;
    while (depth--) found = found->stabilizer;
    return *found;
  }
};

}  // namespace

extern "C" Group* new_group(int degree, int64_t room) { return new Group(degree, room); }
extern "C" void release(Group* group) { delete group; }

// Adds the generators from the last to the first, and marks some that give the group. With `sparing`, none of
// those can be spared. Returns false if the room runs out.
extern "C" bool generate(Group* group, int count, const int* images, bool sparing, int* marked) try {
  const int degree = group->chain.identity.size();
  auto generator = [&](int index) { return Permutation(images + index * degree, images + (index + 1) * degree); };
  const int64_t room = group->room;
  for (int index = count; index--;) marked[index] = group->chain.add(generator(index));
  const int last_added = std::find(marked, marked + count, true) - marked;
  for (int index = count - 1; sparing && index > last_added; index--) {
    if (!marked[index]) continue;
    Group others(degree, room);
    for (int other = count; other--;)
      if (marked[other] && other != index) others.chain.add(generator(other));
    marked[index] = !others.chain.has(generator(index));
  }
  return true;
} catch (const std::bad_alloc&) {
  return false;
}

// It is 0 below the last level.
extern "C" int orbit_size(const Group* group, int depth) { return group->level(depth).orbit.size(); }

extern "C" void way_back(const Group* group, int depth, int index, int* images) {
  const Chain& level = group->level(depth);
  for (int image : level.way_back[level.orbit[index]]) *images++ = image;
}
