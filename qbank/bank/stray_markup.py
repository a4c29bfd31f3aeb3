"""What an author's text would print otherwise than they expect: other programs' markup, mostly."""

import re
from collections.abc import Iterator, Mapping

from qbank.bank.wording import MATHS, PLACEHOLDER
from qbank.quantities.printing import unit_text
from qbank.quantities.units import Unit

_TAGS = "a b big br center code div em font h[1-6] hr i img li math ol p pre small span strong sub sup table"
_TAGS += " tbody td th tr tt u ul"
# No pattern may read to the end of a long text from each place where it could start.
_ATTRIBUTE = r"""\s+[\w-]+\s*=\s*(?>(?:"[^"]*"|'[^']*')(?=[\s/>])|[^\s>]+)"""
_ADDRESS = r"(?:(?!\]\()[^)])*"
_PASTED = [
    (re.compile(pattern), remedy)
    for pattern, remedy in (
        (
            rf"(?i)</?(?:{_TAGS.replace(' ', '|')})(?:{_ATTRIBUTE}){{0,50}}\s*/?>",
            "HTML is not read. Write **bold**, *italic*, $x^2$ or $x_1$, and a blank line for a paragraph.",
        ),
        (
            r"&(?:[A-Za-z]{2,8}[0-9]{0,2}|#[0-9]{2,6}|#x[0-9A-Fa-f]{2,5});",
            "Type the sign or the space itself.",
        ),
        (r"\\\((?:(?!\\\().)*?\\\)|\\\[(?:(?!\\\[).)*?\\\]", "Put maths between dollar signs, as in $x^2$."),
        (
            r"\\[A-Za-z]{2,}|(?<=\S)[\^_]\{[^{}]*\}",
            "LaTeX is read only between dollar signs that have no space just inside them, as in $\\sigma_1$. "
            "In text, write **bold** and *italic*.",
        ),
        (
            r"(?<![\\\w])\$ +[A-Za-z][^$\n]{0,30}? +\$(?![0-9])",
            "For maths, leave no space inside the $ signs.",
        ),
        (rf"!\[(?:(?!!\[)[^\]])*\]\({_ADDRESS}\)", "For a picture, write `figure: {image: FILE, alt: ...}`."),
        (rf"\[[^\[\]]+\]\((?:https?|mailto):{_ADDRESS}\)", "Write the address by itself."),
        (r"(?m)^#{1,4} +[A-Z].*", "For a heading, write **bold** on a line of its own."),
        (r"\{=[^{}]*\}|\{[0-9]*:[A-Z_]+:[^{}]*\}", "For a calculated value, add a given with a `formula`."),
    )
]
_NAME_IN_BRACES = re.compile(r"(?<![\w}])(?:\{ ?(\w+) ?\}|\[\[ ?(\w+) ?\]\])")
# "\theta" and "\nu", in double quotes, are a tab and a new line with some letters after them.
_EATEN = re.compile(
    r"\t(?=(?:heta|au|imes|ext[a-z]*|anh?|o|ilde|frac)(?![a-z]))|\n(?=(?:u|eq?|abla)(?![a-z]))"
)
_TWO_PRICES = re.compile(r"(?<!\\)\$\{\{[^$]*\$(?=\{\{)")


def _units_after(text: str, units: Mapping[str, Unit]) -> Iterator[str]:
    for found in PLACEHOLDER.finditer(text):
        unit, after = units.get(found[1]), text[found.end() :]
        for sign in {unit.text, unit_text(unit)} if unit else ():
            # `in` and `A` are words too, so they count only at the end of a phrase.
            end = r"[.,;:)?]|$" if sign in ("in", "A") else r"(?![\w/^·*'’-])"
            if re.match(rf" ?{re.escape(sign)}(?:{end})", after):
                yield f"{found[0]} prints its unit, so {sign} would stand twice. Remove the second."


def stray_markup(text: str, units: Mapping[str, Unit]) -> Iterator[str]:
    """`units` holds each name that the text could print."""
    maths = " ".join(display or inline for display, inline in MATHS.findall(text))
    if (eaten := _EATEN.search(maths)) or ((eaten := _EATEN.search(text)) and eaten[0] == "\t"):
        escape = "\\t" if eaten[0] == "\t" else "\\n"
        yield f"in double quotes, {escape} is not the start of a LaTeX command. Use 'single quotes'."
    if _TWO_PRICES.search(text):
        yield "the text between these two $ signs is set as maths. For money, use `unit: USD`, or write \\$."
    outside = re.sub(r"`[^`]*`", " ", MATHS.sub("0", text))
    yield from _units_after(outside, units)
    outside = PLACEHOLDER.sub("0", outside)
    for pattern, remedy in _PASTED:
        if found := pattern.search(outside):
            yield f"{found[0][:40]} would reach the student as it is typed. {remedy}"
    for found in _NAME_IN_BRACES.finditer(outside):
        if (name := found[1] or found[2]) in units:
            yield f"{found[0]} would reach the student as it is typed. For the value, write {{{{ {name} }}}}."
