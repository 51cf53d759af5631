"""Writes reference.json, the independent answers for gamma times: python3 reference.py > reference.json

Counts and downtime come from the series of incomplete gamma functions, D (22), D (26) and B (28), in
SciPy. The rest comes from mpmath's de Hoog inversion in 40 digits.
"""
import json

import mpmath as mp
import numpy as np
from scipy import integrate, optimize, special, stats

mp.mp.dps = 40
MEAN_UP, MEAN_DOWN, MISSION = 250.0, 0.5, 24.0
TIMES = [0.5, 8.0, 720.0, 8760.0, 87600.0]
SHAPES = [(0.3, 0.3), (0.3, 5.0), (0.7, 1.6), (1.34, 0.55), (2.5, 2.5), (5.0, 0.3), (5.0, 5.0)]


def tails(shape, rate, t):
    """P(N >= k) for k from 0."""
    return np.r_[1.0, special.gammainc(shape * np.arange(1, 900), rate * t)]


def invert(transform, t):
    return float(mp.invertlaplace(transform, t, method="dehoog", degree=40))


def case(a, b, t):
    up_rate, down_rate = a / MEAN_UP, b / MEAN_DOWN
    k = np.arange(1, 900)
    at_least = tails(a, up_rate, t)[1:]
    expected = at_least.sum()

    def cdf(x):
        return np.dot(tails(b, down_rate, x)[:-1], -np.diff(tails(a, up_rate, t - x)))

    def exceeds(x):
        return np.dot(special.gammaincc(b * k[:-1], down_rate * x), -np.diff(tails(a, up_rate, t - x))[1:])

    edges = np.r_[0, np.geomspace(1e-3, min(t, 600.0), 25)]

    def integral(h):
        return sum(integrate.quad(h, lo, hi, epsabs=1e-16, epsrel=1e-11)[0] for lo, hi in zip(edges, edges[1:]))

    def f(s):
        return (1 + s / up_rate) ** -a

    def g(s):
        return (1 + s / down_rate) ** -b

    def lasts(s):
        beyond = mp.gammainc(a, (up_rate + s) * MISSION, regularized=True)
        return (mp.gammainc(a, up_rate * mp.mpf(MISSION), regularized=True) - mp.exp(s * MISSION) * f(s) * beyond) / s

    mean = integral(exceeds)
    values = {
        "UpShape": a, "DownShape": b, "T": t,
        "Expected": expected,
        "Variance": np.dot(2 * k - 1, at_least) - expected**2,
        "Density": stats.gamma.pdf(t, a * k, scale=1 / up_rate).sum(),
        "Unavailability": invert(lambda s: f(s) * (1 - g(s)) / (s * (1 - f(s) * g(s))), t),
        "Failures": invert(lambda s: f(s) / (s * (1 - f(s) * g(s))), t),
        "Repairs": invert(lambda s: f(s) * g(s) / (s * (1 - f(s) * g(s))), t),
        "Mission": invert(lambda s: lasts(s) / (1 - f(s) * g(s)), t),
        "DowntimeMean": mean,
        "DowntimeVariance": integral(lambda x: 2 * x * exceeds(x)) - mean**2,
        "DowntimeP95": 0 if cdf(0) >= 0.95 else optimize.brentq(lambda x: cdf(x) - 0.95, 0, t, xtol=1e-14),
    }
    return json.dumps({key: float(f"{value:.10g}") for key, value in values.items()})


print("[\n" + ",\n".join(case(a, b, t) for a, b in SHAPES for t in TIMES) + "\n]")
