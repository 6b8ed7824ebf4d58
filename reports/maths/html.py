"""Set mathematics as HTML and CSS, in few elements, since each costs WeasyPrint about a millisecond."""

from collections.abc import Callable
from html import escape

from markupsafe import Markup

from reports.maths.breaking import break_lines
from reports.maths.measure import ASCENT, AXIS, BIG_SIGN, SCRIPT, Box, grown, lettering_width, measure
from reports.maths.nodes import Atom, BigSign, Bracket, Fence, Fraction, Node, Power, Radical, Run, Symbol, italic_runs


class HtmlMaths:
    """`link` gives the anchor that a symbol leads to; without it symbols are plain, as on paper."""

    def __init__(self, link: Callable[[str], str] | None = None) -> None:
        self.link = link

    def inline(self, run: Run) -> Markup:
        return Markup(self._run(run))

    def lines(self, run: Run, width: float) -> list[Markup]:
        return [self.inline(line) for line in break_lines(run, width)]

    def _run(self, run: Run) -> str:
        return "".join(map(self._node, run))

    def _node(self, node: Node) -> str:
        match node:
            case Symbol():
                return self._symbol(node, [])
            case Power(Symbol() as base, exponent):
                return self._symbol(base, exponent)
            case Power(base, exponent):
                lift = measure([base]).ascent - ASCENT
                style = f' style="vertical-align:{(lift + 0.3) / SCRIPT:.2f}em"' if lift > 0.1 else ""
                return f"{self._node(base)}<sup{style}>{self._run(exponent)}</sup>"
            case Fraction(above, below):
                drop = measure(below).ascent - AXIS
                style = f' style="vertical-align:{-drop:.2f}em"' if drop > ASCENT - AXIS + 0.01 else ""
                parts = f"<span>{self._run(above)}</span><span>{self._run(below)}</span>"
                return f'<span class="frac"{style}>{parts}</span>'
            case Radical(body, degree):
                index = f'<sup class="degree">{escape(degree)}</sup>' if degree else ""
                return f'{index}{_tall("√", measure(body))}<span class="radicand">{self._run(body)}</span>'
            case Bracket(body, pair):
                inside = measure(body)
                return _tall(pair[0], inside) + self._run(body) + _tall(pair[1], inside)
            case Fence(text, ascent, descent):
                return _tall(text, Box(0, ascent, descent))
            case BigSign(text, low, high, body):
                limits = _stacked(self._run(low), measure(low).width, self._run(high), measure(high).width, "limit")
                return f'<span class="big" style="font-size:{BIG_SIGN}em">{text}</span>{limits}\u2009{self._run(body)}'
            case Atom(text, "code"):
                return f"<code>{escape(text)}</code>"
            case Atom(text, "unit") if self.link:
                return f'<span class="unit">{escape(text)}</span>'
        return escape(node.text)

    def _symbol(self, node: Symbol, exponent: Run) -> str:
        above = self._run(exponent) or _lettering(node.sup, True)
        above_width = measure(exponent).width if exponent else lettering_width(node.sup, True) / SCRIPT
        scripts = _stacked(_lettering(node.sub, True), lettering_width(node.sub, True) / SCRIPT, above, above_width)
        written = _lettering(node.base)
        if not (self.link and node.ref):
            return written + scripts
        # An exponent is outside the link, since its own symbols are links.
        own, mark, rest = scripts.partition("<sup") if exponent else (scripts, "", "")
        return f'<a class="symbol" href="#{self.link(node.ref)}">{written}{own}</a>{mark}{rest}'


def _lettering(text: str, script: bool = False) -> str:
    return "".join(f"<i>{escape(run)}</i>" if italic else escape(run) for run, italic in italic_runs(text, script))


def _stacked(below: str, below_width: float, above: str, above_width: float, kind: str = "") -> str:
    """A subscript with the superscript over it rather than after it."""
    named = f' class="{kind}"' if kind else ""
    overhang = max(0, below_width - above_width)
    style = f' style="margin:0 {overhang:.2f}em 0 {-below_width:.2f}em"' if below else ""
    return (f"<sub{named}>{below}</sub>" if below else "") + (f"<sup{named}{style}>{above}</sup>" if above else "")


def _tall(sign: str, inside: Box) -> str:
    variant, _, shift, scale = grown(sign, inside)
    if sign == "|" and inside.height > 1.5:
        extent = f"height:{inside.height - 0.3:.2f}em;vertical-align:{0.15 - inside.descent:.2f}em"
        return f'<span class="bar" style="{extent}"></span>'
    if sign != "√" and not variant:
        return sign
    size = f";font-size:{scale:.2f}em" if scale > 1 else ""
    return f'<span class="tall v{variant}" style="vertical-align:{shift / scale:.3f}em{size}">{sign}</span>'
