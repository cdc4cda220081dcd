// Gillespie's direct method for an SIR outbreak, as one would write it by hand.
// Usage: gillespie RUNS PEOPLE CASES BETA GAMMA DAYS. It prints its seconds, the mean size and the mean peak.
#include <chrono>
#include <cmath>
#include <cstdint>
#include <cstdio>
#include <cstdlib>

// xoshiro256+, which Blackman and Vigna recommend for floating-point numbers.
struct Generator {
  uint64_t s[4] = {0x9e3779b97f4a7c15, 0xbf58476d1ce4e5b9, 0x94d049bb133111eb, 0x2545f4914f6cdd1d};

  double uniform() {
    const uint64_t word = s[0] + s[3], shifted = s[1] << 17;
    s[2] ^= s[0], s[3] ^= s[1], s[1] ^= s[2], s[0] ^= s[3], s[2] ^= shifted;
    s[3] = (s[3] << 45) | (s[3] >> 19);
    return (word >> 11) * 0x1.0p-53;
  }
};

int main(int, char** argv) {
  const int runs = std::atoi(argv[1]), people = std::atoi(argv[2]), cases = std::atoi(argv[3]);
  const double contact = std::atof(argv[4]) / people, gamma = std::atof(argv[5]), days = std::atof(argv[6]);
  Generator generator;
  double sizes = 0, peaks = 0;
  const auto began = std::chrono::steady_clock::now();
  for (int run = 0; run < runs; run++) {
    int S = people - cases, I = cases, peak = I;
    for (double t = 0; I > 0;) {
      const double infection = contact * S * I, total = infection + gamma * I;
      t -= std::log(1 - generator.uniform()) / total;
      if (t >= days) break;
      if (generator.uniform() * total < infection) S--, I++;
      else I--;
      if (I > peak) peak = I;
    }
    sizes += people - cases - S, peaks += peak;
  }
  const std::chrono::duration<double> seconds = std::chrono::steady_clock::now() - began;
  std::printf("%g %g %g\n", seconds.count(), sizes / runs, peaks / runs);
}
