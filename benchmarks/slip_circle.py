"""Time the search for the critical slip circle: python benchmarks/slip_circle.py"""

import time

import calc

METHOD = "quay.slip_circle"
CIRCLES_A_CENTRE = 3  # in the method's example: two points and one boundary between layers
GRID = {"xc_min": "-15 m", "xc_max": "10 m", "yc_min": "-8 m", "yc_max": "22 m"}
SPANS = (25, 30)


def main() -> None:
    example = calc.methods()[METHOD].glossary.example
    calc.run(METHOD, example)  # the first run imports NumPy
    print("step, m  circles  seconds   k_min")
    for step in (1, 0.5, 0.25, 0.1):
        times = []
        for _ in range(3):
            start = time.perf_counter()
            result = calc.run(METHOD, {**example, **GRID, "grid_step": f"{step} m"})
            times.append(time.perf_counter() - start)
        circles = CIRCLES_A_CENTRE * (round(SPANS[0] / step) + 1) * (round(SPANS[1] / step) + 1)
        print(f"{step:7}  {circles:7}  {min(times):7.2f}  {result.value('k_min'):.4f}")


if __name__ == "__main__":
    main()
