// staged-vaccination with Boost.Odeint's dopri5. Usage: boost RTOL < rows. Prints the seconds taken, then each row's deaths.
#include <array>
#include <boost/numeric/odeint.hpp>
#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <vector>

using State = std::array<double, 7>;
constexpr State initial{65165024, 28961031, 106131744, 68739017, 14205, 6601452, 161327};
constexpr double leak = 0.333, mu = 0.00001, recovery = 0.09 * 0.85, death = 0.002 * 0.15;

struct Model {
  double beta, gamma1, gamma2, gamma3;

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

int main(int, char** argv) {
  namespace odeint = boost::numeric::odeint;
  const double rtol = std::atof(argv[1]);
  std::vector<Model> models;
  for (Model m; std::scanf("%lf %lf %lf %lf", &m.beta, &m.gamma1, &m.gamma2, &m.gamma3) == 4;) models.push_back(m);

  std::vector<double> deaths;
  const auto began = std::chrono::steady_clock::now();
  for (const Model& model : models) {
    State y = initial;
    odeint::integrate_adaptive(odeint::make_controlled<odeint::runge_kutta_dopri5<State>>(rtol, rtol), model, y, 0.0, 500.0, 0.5);
    deaths.push_back(y[6] - initial[6]);
  }
  std::printf("%g", std::chrono::duration<double>(std::chrono::steady_clock::now() - began).count());
  for (double value : deaths) std::printf(" %.17g", value);
}
