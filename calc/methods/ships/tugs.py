"""The tugs that a ship needs for berthing (supplement 10)."""

from calc.kit import Flag, Given, Number, Q, Sheet, method
from calc.methods.sources import P_58_76


class Inputs(Given):
    D = Number("tf")
    pull_chart = Number("tf", need="reading")
    power_chart = Number(need="reading", percent=False)
    pull_per_hp = Number("tf", need="optional")
    speed_ratio = Number(default=1, ge=1)
    ice = Flag(default=False)
    ice_factor = Number(default=1.4, ge=1.2, le=1.4, clause="suppl. 10")
    pull_available = Number("tf", need="optional")


@method("ships.tugs", P_58_76, "5.8, suppl. 10", results=("pull", "power"), checks=("tug_pull",), refuse_unused=True)
def tugs(s: Sheet, given: Inputs) -> None:
    s.answer("tugs_required", given.D > Q(5000, "tf"), "5.8")
    weather = s.step("weather_factor", given.speed_ratio**2, "", "suppl. 10")
    pull = s.step("pull", s.reading("pull_chart", "fig. 171", at=[given.D]) * weather, "tf", "suppl. 10")
    if given.has("power_chart") or given.has("pull_per_hp"):
        if given.has("power_chart"):
            power = s.reading("power_chart", "fig. 172", at=[given.D]) * weather
        else:
            power = pull / given.pull_per_hp
        s.step("power", power * given.ice_factor if given.ice else power, "", "suppl. 10", because=given.ice)
    else:
        s.note("no_power", "fig. 172")
    s.check("tug_pull", lambda: pull <= given.pull_available, "suppl. 10", needs="pull_available")
