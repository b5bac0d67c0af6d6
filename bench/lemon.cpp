// Times LEMON's network simplex on one transportation problem.
//
// Standard input holds 64-bit integers: the numbers of runs, nodes and arcs, each node's supply
// (negative for a demand), and each arc's tail, head, cost and capacity (-1 for none), by tail.
// Each run prints the total and its milliseconds. Building the graph is not timed.

#include <lemon/network_simplex.h>
#include <lemon/static_graph.h>

#include <chrono>
#include <cstdint>
#include <iostream>
#include <limits>
#include <vector>

using Graph = lemon::StaticDigraph;
using Simplex = lemon::NetworkSimplex<Graph, int64_t, int64_t>;
using Clock = std::chrono::steady_clock;

struct Route {
  int64_t tail, head, cost, capacity;
};

template <typename T>
std::vector<T> take(size_t count) {
  std::vector<T> items(count);
  std::cin.read(reinterpret_cast<char*>(items.data()), count * sizeof(T));
  return items;
}

int main() {
  const auto counts = take<int64_t>(3);
  const auto supplies = take<int64_t>(counts[1]);
  const auto routes = take<Route>(counts[2]);

  std::vector<std::pair<int, int>> ends;
  for (const Route& route : routes) ends.emplace_back(route.tail, route.head);
  Graph graph;
  graph.build(supplies.size(), ends.begin(), ends.end());

  Graph::NodeMap<int64_t> supply(graph);
  Graph::ArcMap<int64_t> cost(graph), capacity(graph);
  int64_t surplus = 0;
  bool hasCapacities = false;
  for (size_t node = 0; node < supplies.size(); node++) {
    supply[graph.node(node)] = supplies[node];
    surplus += supplies[node];
  }
  for (size_t arc = 0; arc < routes.size(); arc++) {
    const bool isLimited = routes[arc].capacity >= 0;
    cost[graph.arc(arc)] = routes[arc].cost;
    capacity[graph.arc(arc)] =
        isLimited ? routes[arc].capacity : std::numeric_limits<int64_t>::max();
    hasCapacities |= isLimited;
  }

  for (int64_t run = 0; run < counts[0]; run++) {
    const auto start = Clock::now();
    Simplex simplex(graph);
    simplex.costMap(cost).supplyMap(supply);
    if (hasCapacities) simplex.upperMap(capacity);
    if (surplus > 0) simplex.supplyType(Simplex::LEQ);
    if (simplex.run() != Simplex::OPTIMAL) return 1;
    const std::chrono::duration<double, std::milli> time = Clock::now() - start;
    std::cout << simplex.totalCost() << ' ' << time.count() << '\n';
  }
}
