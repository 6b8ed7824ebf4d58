"""Set mathematics as Word's own equations (Office Math Markup)."""

from xml.sax.saxutils import escape, quoteattr

from reports.maths.nodes import (
    Atom,
    BigSign,
    Bracket,
    Fence,
    Fraction,
    Node,
    Power,
    Radical,
    Run,
    Sign,
    Symbol,
    italic_runs,
)

NAMESPACES = (
    'xmlns:m="http://schemas.openxmlformats.org/officeDocument/2006/math" '
    'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"'
)
_UPRIGHT, _TEXT = '<m:sty m:val="p"/>', "<m:nor/>"


def equation(run: Run) -> str:
    return f"<m:oMath {NAMESPACES}>{_run(run)}</m:oMath>"


def _letters(text: str, style: str = "") -> str:
    font = "" if style == _TEXT else '<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr>'
    return f'<m:r><m:rPr>{style}</m:rPr>{font}<m:t xml:space="preserve">{escape(text)}</m:t></m:r>'


def _lettering(text: str, script: bool = False) -> str:
    return "".join(_letters(run, "" if italic else _TEXT) for run, italic in italic_runs(text, script))


def _run(run: Run) -> str:
    """An operator at the end or the start of a broken line has an operand on one side only, so it is text."""
    edges = (0, len(run) - 1)
    return "".join(
        _letters(node.text, _TEXT) if isinstance(node, Sign) and index in edges else _node(node)
        for index, node in enumerate(run)
    )


def _scripts(base: str, below: str, above: str) -> str:
    if not below and not above:
        return base
    tag = "sSubSup" if below and above else "sSub" if below else "sSup"
    scripts = (f"<m:sub>{below}</m:sub>" if below else "") + (f"<m:sup>{above}</m:sup>" if above else "")
    return f"<m:{tag}><m:e>{base}</m:e>{scripts}</m:{tag}>"


def _node(node: Node) -> str:
    match node:
        case Symbol(base, sub, sup):
            return _scripts(_lettering(base), _lettering(sub, True), _lettering(sup, True))
        case Power(Symbol(base, sub), exponent):
            return _scripts(_lettering(base), _lettering(sub, True), _run(exponent))
        case Power(base, exponent):
            return _scripts(_node(base), "", _run(exponent))
        case Fraction(above, below):
            return f"<m:f><m:num>{_run(above)}</m:num><m:den>{_run(below)}</m:den></m:f>"
        case Radical(body, degree):
            index = (
                f"<m:deg>{_letters(degree)}</m:deg>" if degree else '<m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/>'
            )
            return f"<m:rad>{index}<m:e>{_run(body)}</m:e></m:rad>"
        case Bracket(body, pair):
            sides = f"<m:begChr m:val={quoteattr(pair[0])}/><m:endChr m:val={quoteattr(pair[1])}/>"
            return f"<m:d><m:dPr>{sides}</m:dPr><m:e>{_run(body)}</m:e></m:d>"
        case BigSign(text, low, high, body):
            hidden = "" if low else '<m:subHide m:val="1"/><m:supHide m:val="1"/>'
            limits = f"<m:sub>{_run(low)}</m:sub><m:sup>{_run(high)}</m:sup>"
            term = _run(body) or _letters(" ", _TEXT)
            return f'<m:nary><m:naryPr><m:chr m:val="{text}"/>{hidden}</m:naryPr>{limits}<m:e>{term}</m:e></m:nary>'
        case Sign(text, repeated=True):
            return _letters(text.strip(), _UPRIGHT)
        case Atom(text, "plain") if text.replace(".", "").isdigit():
            return _letters(text, _UPRIGHT)
        case Atom(text) | Sign(text) | Fence(text):
            return _letters(text, _TEXT)
