"""A checker's calculator: reads printed lines back from their HTML and works them, with none of the renderer's code."""

import math
import re
from html.parser import HTMLParser
from statistics import NormalDist

from scipy.integrate import quad

FUNCTIONS = {
    **{name: getattr(math, name) for name in ("sin", "cos", "tan", "sinh", "cosh", "tanh", "exp")},
    **{"tg": math.tan, "sh": math.sinh, "ch": math.cosh, "th": math.tanh, "ln": math.log, "lg": math.log10},
    **{"arcsin": math.asin, "arccos": math.acos, "arctan": math.atan, "arctg": math.atan, "min": min, "max": max},
    **{"arsinh": math.asinh, "arsh": math.asinh, "arcosh": math.acosh, "arch": math.acosh},
    **{"artanh": math.atanh, "arth": math.atanh, "Φ⁻¹": NormalDist().inv_cdf},
    **dict.fromkeys(("cot", "ctg"), lambda x: math.cos(x) / math.sin(x)),
    **dict.fromkeys(("coth", "cth"), lambda x: 1 / math.tanh(x)),
    **dict.fromkeys(("arccot", "arcctg"), lambda x: math.pi / 2 - math.atan(x)),
}
SIZES = {
    name: size
    for names, size in {
        "m м s с kg кг N Н Pa Па rad рад °C K К 1": 1,
        "mm мм g г": 1e-3,
        "cm см %": 1e-2,
        "km км t т kN кН kPa кПа": 1e3,
        "MN МН MPa МПа": 1e6,
        "GPa ГПа": 1e9,
        "min мин": 60,
        "h ч": 3600,
        "tf тс": 9806.65,
        "kgf кгс": 9.80665,
        "°": math.pi / 180,
    }.items()
    for name in names.split()
}
RELATIONS = ("=", "≤", "≥", "<", ">", "≠")


def unit_size(printed):
    size = 1
    for side, sign in zip(printed.split("/"), (1, -1), strict=False):
        for factor in side.strip("()").split("·"):
            name = factor.rstrip("²³⁴⁵⁶⁷⁸⁹")
            size *= SIZES[name] ** (sign * ("⁰¹²³⁴⁵⁶⁷⁸⁹".index(factor[-1]) if name != factor else 1))
    return size


class Reader(HTMLParser):
    """Turns markup into tokens. A symbol is ("symbol", id, as printed), and a unit ("unit", as printed)."""

    def __init__(self, lang):
        super().__init__()
        self.tokens, self.closers, self.inside = [], [], None
        mark = "," if lang == "ru" else r"\."
        self.pattern = re.compile(rf"\d+(?:{mark}\d+)?|Φ⁻¹|[a-zа-я]+|\S")

    def handle_starttag(self, tag, attributes):
        attributes = dict(attributes)
        kind = attributes.get("class", "").split(" ")[0]
        if self.inside:
            opening, closing = [], []
        elif tag == "a" or kind == "unit" or tag == "i":
            self.inside = ["symbol", attributes["href"][1:], ""] if tag == "a" else [kind or "variable", ""]
            opening, closing = [], None
        elif kind == "degree":
            opening, closing = ["degree"], []
        elif kind in ("limit", "radicand"):
            opening, closing = ["("], [")"]
        elif kind == "frac":
            opening, closing = ["(", "fraction"], [")"]
        elif tag == "sup":
            opening, closing = ["^", "("], [")"]
        elif tag == "span" and not kind:
            opening, closing = ["("], [")"]
        else:
            opening, closing = ["|"] * (kind == "bar"), []
        self.tokens += opening
        self.closers.append(closing)

    def handle_endtag(self, tag):
        closing = self.closers.pop()
        if closing is None:
            closing, self.inside = [tuple(part.strip() for part in self.inside)], None
        self.tokens += closing

    def handle_data(self, text):
        if self.inside:
            self.inside[-1] += text
        else:
            self.tokens += self.pattern.findall(text)


def tokens_of(lines, lang):
    """One run of tokens, having seen that each break repeats its sign."""
    whole = []
    for line in lines:
        reader = Reader(lang)
        reader.feed(str(line))
        reader.close()
        if whole and whole[-1] not in (";", ",", "or", "или"):
            assert whole.pop() == reader.tokens[0], lines
        whole += reader.tokens
    return whole


def split(tokens, separators):
    """The stretches between top-level separators, and the separators."""
    parts, found, depth = [[]], [], 0
    for token in tokens:
        depth += (token == "(") - (token == ")")
        if token in tuple(separators) and not depth:
            parts.append([])
            found.append(token)
        else:
            parts[-1].append(token)
    return parts, found


class Formula:
    """Parses tokens into a function of the bound variables. `symbols` gives each symbol's value."""

    def __init__(self, tokens, symbols=None):
        self.tokens, self.symbols = [*reversed(tokens)], symbols
        self.work = self.sum()
        assert not self.tokens, tokens

    def peek(self):
        return self.tokens[-1] if self.tokens else None

    def take(self, *wanted):
        return self.tokens.pop() if self.peek() in wanted else None

    def group(self, closing=")"):
        inner = self.sum()
        assert self.take(closing)
        return inner

    def sum(self):
        terms = [(-1 if self.take("−") else 1, self.product())]
        while sign := self.take("+", "−"):
            terms.append((1 if sign == "+" else -1, self.product()))
        return lambda bound: sum(sign * term(bound) for sign, term in terms)

    def product(self):
        factors = [("·", self.power())]
        while sign := self.take("·", "×", "/"):
            factors.append((sign, self.power()))

        def work(bound):
            value = 1
            for sign, factor in factors:
                value = value / factor(bound) if sign == "/" else value * factor(bound)
            return value

        return work

    def power(self):
        base = self.atom()
        if self.take("^"):
            inner, exponent = base, self.atom()
            base = lambda bound: math.pow(inner(bound), exponent(bound))  # noqa: E731
        size = unit_size(self.tokens.pop()[1]) if isinstance(self.peek(), tuple) and self.peek()[0] == "unit" else 1
        return lambda bound: base(bound) * size

    def atom(self):
        token = self.tokens.pop()
        if isinstance(token, tuple):
            return (lambda _: self.symbols[token[1]]) if token[0] == "symbol" else lambda bound: bound[token[1]]
        if token == "(" and self.take("fraction"):
            above, below = self.atom(), self.atom()
            assert self.take(")")
            return lambda bound: above(bound) / below(bound)
        if token == "(":
            return self.group()
        if token in ("|", "⌊", "⌈"):
            inner = self.group({"|": "|", "⌊": "⌋", "⌈": "⌉"}[token])
            function = {"|": abs, "⌊": lambda x: math.floor(x + 1e-9), "⌈": lambda x: math.ceil(x - 1e-9)}[token]
            return lambda bound: function(inner(bound))
        if token in ("√", "degree"):
            degree = int(self.tokens.pop()) if token == "degree" else 2
            self.take("√")
            radicand = self.atom()
            return lambda bound: math.pow(radicand(bound), 1 / degree)
        if token in ("∑", "∫"):
            return self.over_range(token)
        if token in FUNCTIONS:
            return self.function(FUNCTIONS[token])
        return lambda _: math.pi if token == "π" else float(token.replace(",", "."))

    def function(self, function):
        exponent = self.atom() if self.take("^") else lambda _: 1
        if self.take("("):
            arguments = [self.sum()]
            while self.take(",", ";"):
                arguments.append(self.sum())
            assert self.take(")")
        else:
            arguments = [self.power()]
        return lambda bound: function(*(argument(bound) for argument in arguments)) ** exponent(bound)

    def over_range(self, sign):
        assert self.take("(")
        name = self.tokens.pop()[1] if sign == "∑" else None
        self.take("=")
        low, high, body = self.group(), self.atom(), self.product()
        if sign == "∑":
            return lambda bound: sum(body({name: n}) for n in range(round(low(bound)), round(high(bound)) + 1))
        assert self.take("d")
        name = self.tokens.pop()[1]
        return lambda bound: quad(lambda x: body({name: x}), low(bound), high(bound), full_output=True)[0]


def work(tokens, symbols=None):
    return Formula(tokens, symbols).work({})


def quantity(tokens):
    """(number, size of its unit, unit) if the tokens are one number with or without a unit."""
    unit = tokens[-1][1] if isinstance(tokens[-1], tuple) and tokens[-1][0] == "unit" else ""
    number = tokens[: len(tokens) - bool(unit)]
    if all(isinstance(token, str) for token in number) and re.fullmatch(r"−?[\d.,]+(·10\^\(−?\d+\))?", "".join(number)):
        return work(number), unit_size(unit) if unit else 1, unit
    return None
