// The benchmark's problems with each of Boost.Odeint's adaptive explicit steppers.
// Usage: boost PROBLEM STEPPER RTOL < rows. Prints the processor's seconds, then each row's outcome.
#include <array>
#include <boost/numeric/odeint.hpp>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <ctime>
#include <numeric>
#include <string>
#include <vector>

namespace odeint = boost::numeric::odeint;

struct Staged {
  using State = std::array<double, 7>;
  static constexpr State initial{65165024, 28961031, 106131744, 68739017, 14205, 6601452, 161327};
  static constexpr double days = 500, leak = 0.333, mu = 0.00001, recovery = 0.09 * 0.85, death = 0.002 * 0.15;
  double beta, gamma1, gamma2, gamma3;

  bool read() { return std::scanf("%lf %lf %lf %lf", &beta, &gamma1, &gamma2, &gamma3) == 4; }
  static double outcome(const State& y) { return y[6] - initial[6]; }
  void operator()(const State& y, State& slope, double) const {
    const auto [s, v1, v2, v3, i, r, dead] = y;
    const double n = s + v1 + v2 + v3 + i + r, force = beta * i / n;
    const double a = force * s, b = force * leak * v1, c = force * (leak * leak) * v2, d = force * (leak * leak * leak) * v3;
    slope = {mu * n - a - (gamma1 + mu) * s,
             gamma1 * s - b - (gamma2 + mu) * v1,
             gamma2 * v1 - c - (gamma3 + mu) * v2,
             gamma3 * v2 - d - mu * v3,
             a + b + c + d - (recovery + death + mu) * i,
             recovery * i - mu * r,
             death * i};
  }
};

struct Seasonal {
  using State = std::array<double, 5>;
  static constexpr State initial{600000, 500, 500, 399000, 0};
  static constexpr double days = 1825, people = 1e6, kappa = 0.2, gamma = 0.2;
  double beta, swing, omega;

  bool read() { return std::scanf("%lf %lf %lf", &beta, &swing, &omega) == 3; }
  static double outcome(const State& y) { return y[4]; }
  void operator()(const State& y, State& slope, double t) const {
    const auto [s, e, i, r, cases] = y;
    const double infections = beta * (1 / people) * (1 + swing * std::cos(2 * M_PI / 365 * t)) * s * i;
    slope = {omega * r - infections, infections - kappa * e, kappa * e - gamma * i, gamma * i - omega * r, infections};
  }
};

// SEIR in age groups. The contacts are data, as they would be if they were read from a file.
constexpr int ages = 16;
using ByAge = std::array<double, ages>;
std::array<ByAge, ages> contacts;
ByAge people;

struct Ages {
  using State = std::array<double, 4 * ages>;
  static inline State initial{};
  static constexpr double days = 365;
  double beta, kappa, gamma;

  static void prepare() {
    for (int i = 0; i < ages; i++) {
      for (int j = 0; j < ages; j++) contacts[i][j] = 0.3 + 4.0 / (1 + (i - j) * (i - j)) + 0.05 * ((7 * i + 3 * j) % 5);
      people[i] = 1e6 * (25 - i);
      initial[i] = people[i] - 100;
      initial[2 * ages + i] = 100;
    }
  }
  bool read() { return std::scanf("%lf %lf %lf", &beta, &kappa, &gamma) == 3; }
  static double outcome(const State& y) { return std::accumulate(y.begin() + 3 * ages, y.end(), 0.0); }
  void operator()(const State& y, State& slope, double) const {
    const double *s = &y[0], *e = &y[ages], *infectious = &y[2 * ages];
    ByAge share;
    for (int j = 0; j < ages; j++) share[j] = infectious[j] / people[j];
    for (int i = 0; i < ages; i++) {
      double force = 0;
      for (int j = 0; j < ages; j++) force += contacts[i][j] * share[j];
      const double infections = beta * force * s[i];
      slope[i] = -infections;
      slope[ages + i] = infections - kappa * e[i];
      slope[2 * ages + i] = kappa * e[i] - gamma * infectious[i];
      slope[3 * ages + i] = gamma * infectious[i];
    }
  }
};

template <class Model, class Make>
void solveAll(Make stepper) {
  std::vector<Model> models;
  for (Model model; model.read();) models.push_back(model);
  std::vector<double> outcomes;
  const std::clock_t began = std::clock();
  for (const Model& model : models) {
    typename Model::State y = Model::initial;
    odeint::integrate_adaptive(stepper(), model, y, 0.0, Model::days, 0.5);
    outcomes.push_back(Model::outcome(y));
  }
  std::printf("%g", double(std::clock() - began) / CLOCKS_PER_SEC);
  for (double value : outcomes) std::printf(" %.17g", value);
}

template <class Model>
void solveBy(const std::string& name, double tol) {
  using State = typename Model::State;
  using Adams = odeint::controlled_adams_bashforth_moulton<odeint::adaptive_adams_bashforth_moulton<8, State>>;
  if (name == "cash_karp54")
    solveAll<Model>([=] { return odeint::make_controlled<odeint::runge_kutta_cash_karp54<State>>(tol, tol); });
  if (name == "dopri5")
    solveAll<Model>([=] { return odeint::make_controlled<odeint::runge_kutta_dopri5<State>>(tol, tol); });
  if (name == "fehlberg78")
    solveAll<Model>([=] { return odeint::make_controlled<odeint::runge_kutta_fehlberg78<State>>(tol, tol); });
  if (name == "bulirsch_stoer") solveAll<Model>([=] { return odeint::bulirsch_stoer<State>(tol, tol); });
  if (name == "adams_bashforth_moulton")
    solveAll<Model>([=] { return Adams(typename Adams::step_adjuster_type(tol, tol, Model::days)); });
}

int main(int, char** argv) {
  const std::string problem = argv[1];
  Ages::prepare();
  (problem == "staged" ? solveBy<Staged> : problem == "ages" ? solveBy<Ages> : solveBy<Seasonal>)(argv[2], std::atof(argv[3]));
}
