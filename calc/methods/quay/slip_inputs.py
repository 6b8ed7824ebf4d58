"""The inputs of the slip-circle method. x runs landward from the cordon line, and y is an elevation."""

from calc.kit import Flag, Given, Number, Rows, Sheet
from calc.methods.quay.safety import DeepSlipSafety
from calc.methods.quay.soil import Strip, require_rising


class Layer(Given):
    y_bottom = Number("m", signed=True)
    gamma = Number("tf/m3")
    gamma_sub = Number("tf/m3")
    phi = Number("deg", ge=0, lt=90)
    c = Number("tf/m2", default=0)


class Block(Given):
    x_left = Number("m", signed=True)
    x_right = Number("m", signed=True)
    y_bottom = Number("m", signed=True)
    y_top = Number("m", signed=True)
    gamma = Number("tf/m3", ge=0)
    phi = Number("deg", default=0, lt=90)
    c = Number("tf/m2", default=0)
    rigid = Flag(default=False)


class GivenCircle(Given):
    x_c = Number("m", signed=True)
    y_c = Number("m", signed=True)
    x_p = Number("m", signed=True)
    y_p = Number("m", signed=True)


class Waypoint(Given):
    x = Number("m", signed=True)
    y = Number("m", signed=True)


class Site(DeepSlipSafety):
    y_ground = Number("m", signed=True)
    y_bed = Number("m", signed=True)
    y_water = Number("m", signed=True)
    layers = Rows(Layer)
    blocks = Rows(Block, need="optional")
    surcharge = Rows(Strip, need="optional")
    R_a = Number("tf/m", default=0, signed=True)
    y_a = Number("m", signed=True, need="sometimes")
    x_plate = Number("m", signed=True, need="sometimes")
    circles = Rows(GivenCircle, need="optional")
    points = Rows(Waypoint, need="optional")
    xc_min = Number("m", signed=True, need="sometimes")
    xc_max = Number("m", signed=True, need="sometimes")
    yc_min = Number("m", signed=True, need="sometimes")
    yc_max = Number("m", signed=True, need="sometimes")
    grid_step = Number("m", default=1)


def require_sound_ground(s: Sheet, site: Site) -> None:
    s.require(site.y_bed < site.y_ground, "y_bed", "bed_above_ground")
    top = site.y_ground
    for layer in site.layers:
        if layer.y_bottom >= top:
            s.refuse(layer, "layers_must_fall")
        top = layer.y_bottom
    for block in site.blocks:
        if block.x_right <= block.x_left or block.y_top <= block.y_bottom:
            s.refuse(block, "block_inside_out")
        if block.gamma > 0 and block.y_top > (site.y_bed if block.x_left < 0 else site.y_ground):
            s.warn("block_protrudes", row=block.number)
    require_rising(s, site.surcharge)
