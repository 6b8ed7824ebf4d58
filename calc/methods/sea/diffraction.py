"""Figure 130(44): Sommerfeld's half-plane, averaged over a Bretschneider spectrum with Mitsuyasu's spreading."""

import math

SPREADING, PEAK_OVER_MEAN = 75, 1.3  # both fitted to the nine printed readings


def diffraction(r_rel: float, phi: float, beta: float) -> float:
    """The factor at r/λ from a mole's head; the angles are in radians."""
    import numpy as np
    from scipy.special import fresnel

    u = np.arange(6, 31)[:, None] / 10
    delta = np.radians(np.arange(-90, 91, 2))
    spread = np.cos(delta / 2) ** (2 * SPREADING * np.minimum(u**5, u**-2.5))
    weight = spread / spread.sum(axis=1, keepdims=True) * u**-5 * np.exp(-1.25 * u**-4)
    rho = 2 * math.pi * r_rel * (u / PEAK_OVER_MEAN) ** 2
    a, b = phi - beta, np.clip(phi + delta, 0, math.pi)
    surface = 0j
    for sign, angle in ((1, a - b), (-1, a + b)):
        sine, cosine = fresnel(sign * 2 * np.sqrt(rho / math.pi) * np.sin(angle / 2))
        surface += (1 + 1j) / 2 * (0.5 + cosine - 1j * (0.5 + sine)) * np.exp(-1j * rho * np.cos(angle))
    return math.sqrt((weight * abs(surface) ** 2).sum() / weight.sum())
