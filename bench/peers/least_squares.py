"""The boarding-school fit with SciPy's least_squares and odeint. Usage: least_squares.py < starts.

Prints the processor's seconds for all the starts, at the best of five rounds, then the best beta and gamma.
"""

import sys
import time

import numpy as np
from scipy.integrate import odeint
from scipy.optimize import least_squares

N = 763
IN_BED = np.array([3, 8, 26, 76, 225, 298, 258, 233, 189, 128, 68, 29, 14, 4])
DAYS = np.arange(len(IN_BED) + 1)


def slope(y: np.ndarray, _: float, beta: float, gamma: float) -> list[float]:
    s, i = y.tolist()
    infections = beta * s * i / N
    return [-infections, infections - gamma * i]


def residuals(rates: np.ndarray) -> np.ndarray:
    return odeint(slope, [N - 1, 1], DAYS, tuple(rates.tolist()), rtol=1e-8, atol=1e-8)[1:, 1] - IN_BED


starts = np.loadtxt(sys.stdin, ndmin=2)
rounds = []
for _ in range(5):
    began = time.process_time()
    fits = [least_squares(residuals, start, bounds=([0.1, 0.05], [5, 2])) for start in starts]
    rounds.append(time.process_time() - began)
print(min(rounds), *min(fits, key=lambda fit: fit.cost).x)
