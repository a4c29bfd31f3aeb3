"""Numbers and units as plain text and as LaTeX maths."""

from collections.abc import Callable
from functools import lru_cache

from qbank.quantities.money import SIGNS, grouped
from qbank.quantities.precision import EXACT, FIGURES, NUDGE, Digits, rounded
from qbank.quantities.unit_symbols import other_symbols, usual_symbols
from qbank.quantities.units import Parts, Unit, unit_of

__all__ = [
    "EXACT", "FIGURES", "number_latex", "number_text", "quantity_latex", "quantity_text", "rounded",
    "unit_latex", "unit_suffix", "unit_text",
]  # fmt: skip

_ENGINEERING = range(6, 12)  # powers that are printed as millions and thousands of millions
_SUPERSCRIPTS = str.maketrans("0123456789-/", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻ᐟ")
_SIGNS = {
    "percent": "%", "deg": "°", "degC": "°C", "degF": "°F", "degR": "°R", "arcmin": "′", "arcsec": "″",
    "angstrom": "Å", **SIGNS,
}  # fmt: skip
_LATEX_SIGNS = str.maketrans(
    {"%": r"\%", "°": r"{}^{\circ}", "µ": r"\mu ", "Ω": r"\Omega ", "′": "{}'", "″": "{}''", "_": r"\_"}
    | {sign: rf"\text{{{sign}}}" for sign in "Å€£¥"}
    | {"$": r"\$", "₹": r"\text{Rs}\,"}  # TeX's own fonts have no rupee sign
)


def _parts(value: float, figures: Digits, *, in_full: bool = False) -> tuple[str, str, int]:
    """The digits before and after the point, and the power of ten that they are multiplied by."""
    if not isinstance(figures, int) and figures.kind in ("decimals", "money") and abs(value) < 1e15:
        whole, _, fraction = f"{abs(rounded(value, figures)):.{figures.places(value)}f}".partition(".")
        return whole, fraction.rstrip("0") if figures.kind == "money" else fraction, 0
    count, kind = (figures, "") if isinstance(figures, int) else figures
    count = EXACT if kind in ("decimals", "money") else count
    mantissa, _, power = f"{abs(value) * NUDGE:.{count - 1}e}".partition("e")
    exponent, digits = int(power), mantissa.replace(".", "")
    # Where the figures count, 300 000 would hide how many there are.
    is_plain = -4 <= exponent < (15 if in_full else min(max(count, 4), 6) if kind == "figures" else 6)
    scale = 0 if is_plain else exponent // 3 * 3 if not kind and exponent in _ENGINEERING else exponent
    digits, point = digits if kind == "figures" else digits.rstrip("0"), exponent - scale + 1
    if point <= 0:
        return "0", "0" * -point + digits, scale
    return digits[:point].ljust(point, "0"), digits[point:], scale


def _digits(value: float, figures: Digits, space: str, currency: str = "") -> tuple[str, int]:
    """The digits to print, and their power of ten. `space` stands between thousands."""
    if value - value != 0:
        return str(value), 0
    if type(figures) is int and not currency and 1e-3 < abs(value) < 9000:  # as most are, and much quicker
        plain = f"{value * NUDGE:.{figures}g}"
        if "e" not in plain:
            return plain, 0
    whole, fraction, scale = _parts(value, figures, in_full=bool(currency))
    if currency and fraction and (isinstance(figures, int) or figures.kind == "money"):
        fraction = fraction.ljust(2, "0")
    if currency or len(whole) > 4:
        whole = grouped(whole, currency).replace(",", space)
    is_negative = value < 0 and (whole + fraction).strip("0")
    return ("-" if is_negative else "") + whole + (fraction and "." + fraction), scale


def _as_text(digits: str, scale: int) -> str:
    return digits.replace("-", "−") + (f" × 10{str(scale).translate(_SUPERSCRIPTS)}" if scale else "")


def _as_latex(digits: str, scale: int) -> str:
    return rf"{digits} \times 10^{{{scale}}}" if scale else digits


@lru_cache(maxsize=1024)
def number_text(value: float, figures: Digits = FIGURES) -> str:
    return _as_text(*_digits(value, figures, " "))


@lru_cache(maxsize=1024)
def number_latex(value: float, figures: Digits = FIGURES) -> str:
    return _as_latex(*_digits(value, figures, r"\,"))


def _sign(symbol: str) -> str:
    symbol = symbol.removeprefix("delta_")
    if symbol[0] == "u" and (symbol in usual_symbols() or symbol in other_symbols()):
        symbol = "µ" + symbol[1:]
    return _SIGNS.get(symbol, symbol.replace("ohm", "Ω"))


def _quotient(parts: Parts, raised: Callable[[str, str], str], dot: str) -> str:
    above = [raised(_sign(name), "" if p == 1 else str(p)) for name, p in parts if p > 0]
    below = [raised(_sign(name), "" if p == -1 else str(-p)) for name, p in parts if p < 0]
    if not above:
        return dot.join(raised(_sign(name), str(p)) for name, p in parts)
    if not below:
        return dot.join(above)
    return dot.join(above) + "/" + (below[0] if len(below) == 1 else f"({dot.join(below)})")


@lru_cache(maxsize=1024)
def unit_text(unit: Unit) -> str:
    return _quotient(unit.parts, lambda sign, power: sign + power.translate(_SUPERSCRIPTS), "·")


@lru_cache(maxsize=1024)
def unit_latex(unit: Unit) -> str:
    def raised(sign: str, power: str) -> str:
        return rf"\mathrm{{{sign.translate(_LATEX_SIGNS)}}}" + (power and f"^{{{power}}}")

    return _quotient(unit.parts, raised, r"{\cdot}")


@lru_cache(maxsize=1024)
def unit_suffix(unit: Unit) -> str:
    """The LaTeX that follows a number in this unit."""
    if unit_text(unit) == "°":
        return r"{}^{\circ}"
    return r"\," + unit_latex(unit) if unit else ""


def _sum_of_money(digits: str, unit: Unit, written: Callable[[Unit], str], space: str) -> str:
    """Such as −$1,200, or CHF 0.25/kWh."""
    sign = written(unit_of(((unit.currency, 1),)))
    before = sign if unit.currency in SIGNS else sign + space
    is_negative = digits[0] in "-−"
    return digits[:is_negative] + before + digits[is_negative:] + written(unit).removeprefix(sign)


def quantity_text(value: float, unit: Unit, figures: Digits = FIGURES) -> str:
    if unit.currency:
        return _sum_of_money(_as_text(*_digits(value, figures, ",", unit.currency)), unit, unit_text, " ")
    sign = unit_text(unit)
    return number_text(value, figures) + (sign if sign in ("", "°") else " " + sign)


def quantity_latex(value: float, unit: Unit, figures: Digits = FIGURES) -> str:
    """LaTeX for use inside maths."""
    if unit.currency:
        digits = _as_latex(*_digits(value, figures, "{,}", unit.currency))
        return _sum_of_money(digits, unit, unit_latex, r"\,")
    return number_latex(value, figures) + unit_suffix(unit)
