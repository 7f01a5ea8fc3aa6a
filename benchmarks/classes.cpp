// The baseline of `make bench`: a simple single-threaded classifier, and no part of iwcat.
//   classes m n k [max_entry]    prints one line per H-class of PIW(m,n,k): |Aut|, then the entries
// Depth-first row extension, with one nauty form per partial matrix. Needs n <= 32 and |Aut| < 2^128.
#include <bits/stdc++.h>
#define set nauty_set
#include <nauty/nauty.h>
using namespace std;
constexpr int MAXLEN = 32;
using Row = array<int8_t, MAXLEN>;
struct RowHash { size_t operator()(const Row& r) const { return hash<string_view>()({(const char*)r.data(), MAXLEN}); } };
int m, n, k, top, layers;
vector<Row> rows; vector<int> shape;
vector<unordered_set<string>> seen;
vector<vector<int>> gens; int colBase;
unsigned __int128 order;

void onAutomorphism(int, int* p, int*, int, int, int) {
  vector<int> g(2 * n);
  for (int j = 0; j < 2 * n; j++) g[j] = p[colBase + j] - colBase;
  gens.push_back(g);
}
void onLevel(int*, int*, int, int*, statsblk*, int, int index, int, int, int, int) { order *= index; }

string form(const vector<int>& x) {
  int h = x.size(), v = 2 * h + 2 * n * layers, w = SETWORDSNEEDED(v);
  static vector<graph> g, c; g.assign(size_t(v) * w, 0); c.resize(size_t(v) * w);
  auto edge = [&](int a, int b) { ADDONEEDGE(g.data(), a, b, w); };
  vector<int> lab(v), ptn(v, 1), orbits(v);
  iota(lab.begin(), lab.end(), 0); colBase = 2 * h; ptn[colBase - 1] = 0;
  for (int l = 0; l < layers; l++) ptn[colBase + 2 * n * (l + 1) - 1] = 0;
  for (int i = 0; i < h; i++) edge(2 * i, 2 * i + 1);
  for (int j = 0; j < n; j++) edge(colBase + 2 * j, colBase + 2 * j + 1);
  for (int l = 1; l < layers; l++) for (int j = 0; j < 2 * n; j++) edge(colBase + j, colBase + 2 * n * l + j);
  for (int i = 0; i < h; i++) for (int j = 0; j < n; j++) {
    int a = rows[x[i]][j];
    for (int l = 0; l < layers; l++) if (abs(a) >> l & 1) for (int s = 0; s < 2; s++)
      edge(2 * i + s, colBase + 2 * n * l + 2 * j + (s ^ (a < 0)));
  }
  static DEFAULTOPTIONS_GRAPH(o); statsblk st;
  o.getcanon = TRUE; o.defaultptn = FALSE; o.userautomproc = onAutomorphism; o.userlevelproc = onLevel;
  gens.clear(); order = 1;
  densenauty(g.data(), lab.data(), ptn.data(), orbits.data(), &o, &st, w, v, c.data());
  string key; vector<char> used(h + n); vector<int> r, col;
  for (int p = 0; p < 2 * h + 2 * n; p++) if (!used[lab[p] / 2]++) (p < 2 * h ? r : col).push_back(lab[p]);
  for (int i : r) for (int j : col) key += char(rows[x[i / 2]][(j - colBase) / 2] * ((i ^ j) & 1 ? -1 : 1));
  return key;
}
int dot(const Row& a, const Row& b) { int s = 0; for (int j = 0; j < MAXLEN; j++) s += a[j] * b[j]; return s; }
void reservoir(Row& r, int j, int left, bool lead) {
  if (j == n) { if (!left) rows.push_back(r); return; }
  if (left > (n - j) * top * top) return;
  for (int a = lead ? 0 : -top; a <= top; a++) if (a * a <= left) { r[j] = a; reservoir(r, j + 1, left - a * a, lead && !a); }
  r[j] = 0;
}
vector<int> orbitLeaders(const vector<int>& pool, const vector<int>& starts, const vector<vector<int>>& gs) {
  unordered_set<Row, RowHash> met; vector<int> out; met.reserve(pool.size());
  for (int s : starts) if (met.insert(rows[s]).second) {
    out.push_back(s); vector<Row> stack{rows[s]};
    while (!stack.empty()) {
      Row a = stack.back(); stack.pop_back();
      for (auto& g : gs) {
        Row b{}; for (int j = 0; j < n; j++) b[g[2 * j] / 2] = g[2 * j] & 1 ? -a[j] : a[j];
        int f = 0; while (!b[f]) f++;
        if (b[f] < 0) for (auto& e : b) e = -e;
        if (met.insert(b).second) stack.push_back(b);
      }
    }
  }
  return out;
}
// Whether some candidates complete the square matrix; cheap, and spares nauty the dead ends.
bool completes(const vector<int>& c, int need) {
  if (!need) return true;
  for (int i = 0; i + need <= (int)c.size(); i++) {
    vector<int> d; for (size_t j = i + 1; j < c.size(); j++) if (!dot(rows[c[i]], rows[c[j]])) d.push_back(c[j]);
    if (completes(d, need - 1)) return true;
  }
  return false;
}
void extend(vector<int>& x, const vector<int>& parent) {
  int h = x.size(); vector<int> c;
  for (int v : parent) if (shape[v] >= shape[x[0]] && !dot(rows[v], rows[x.back()])) c.push_back(v);
  if ((int)c.size() < m - h || (m == n && c.size() < 200 && !completes(c, m - h))) return;
  if (!seen[h].insert(form(x)).second) return;
  if (h == m) {
    string digits; for (auto o = order; o; o /= 10) digits.insert(0, 1, '0' + int(o % 10));
    printf("%s", digits.c_str());
    for (int i : x) for (int j = 0; j < n; j++) printf(" %d", rows[i][j]);
    puts(""); return;
  }
  vector<int> starts = c;
  if (m == n) for (int j = 0; j < n; j++) {  // an unfinished column needs one more non-zero entry
    int used = 0; for (int i : x) used += rows[i][j] * rows[i][j];
    if (used == k) continue;
    vector<int> s; for (int v : c) if (rows[v][j]) s.push_back(v);
    if (s.size() < starts.size()) starts = s;
  }
  for (int v : orbitLeaders(c, starts, gens)) { x.push_back(v); extend(x, c); x.pop_back(); }
}
int main(int argc, char** argv) {
  m = atoi(argv[1]); n = atoi(argv[2]); k = atoi(argv[3]);
  top = argc > 4 ? atoi(argv[4]) : (int)sqrt(k + .5); layers = 32 - __builtin_clz(top);
  Row r{}; reservoir(r, 0, k, true);
  map<Row, vector<int>> byShape;
  for (size_t i = 0; i < rows.size(); i++) { Row s = rows[i]; for (auto& e : s) e = abs(e); sort(s.begin(), s.end()); byShape[s].push_back(i); }
  vector<vector<int>> shapes; for (auto& p : byShape) shapes.push_back(p.second);
  stable_sort(shapes.begin(), shapes.end(), [](auto& a, auto& b) { return a.size() > b.size(); });
  shape.resize(rows.size()); for (size_t s = 0; s < shapes.size(); s++) for (int i : shapes[s]) shape[i] = s;
  vector<int> all(rows.size()); iota(all.begin(), all.end(), 0); seen.resize(m + 1);
  for (auto& s : shapes) { vector<int> x{s[0]}; extend(x, all); }
}
