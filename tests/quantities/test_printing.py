from decimal import ROUND_HALF_UP, Context, Decimal

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from qbank.quantities.printing import number_latex, number_text, quantity_latex, rounded, unit_text
from qbank.quantities.units import parse_unit


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (0.1 + 0.2, "0.3"),
        (-0.0, "0"),
        (9999.4, "9999"),
        (9999.5, "10 000"),
        (999_940, "999 900"),
        (999_960, "1 × 10⁶"),
        (-2.5e10, "−25 × 10⁹"),
        (0.0001234, "0.0001234"),
        (0.00001234, "1.234 × 10⁻⁵"),
        (6.852e19, "6.852 × 10¹⁹"),
    ],
)
def test_a_number_has_four_figures_and_an_engineering_power_of_ten(value, text):
    assert number_text(value) == text


@given(st.integers(-(10**7), 10**7).filter(bool), st.integers(-10, -2), st.integers(1, 12))
def test_a_printed_number_agrees_with_decimal_arithmetic(digits, power, figures):
    wanted = Context(figures, ROUND_HALF_UP).plus(exact := Decimal(digits).scaleb(power)).normalize()
    assume(Decimal("1e-4") <= abs(wanted))
    assert number_latex(float(exact), figures).replace(r"\,", "") == f"{wanted:f}"


@given(st.integers(-(10**7), 10**7), st.integers(-12, 12), st.integers(1, 6))
def test_rounding_agrees_with_decimal_arithmetic(digits, power, figures):
    exact = Decimal(digits).scaleb(power)
    assert rounded(float(exact), figures) == float(Context(figures, ROUND_HALF_UP).plus(exact))


@pytest.mark.parametrize(
    ("unit", "text"),
    [("1/s", "s⁻¹"), ("um", "µm"), ("kohm", "kΩ"), ("delta_degC", "°C"), ("J/kg/K", "J/(kg·K)"), ("", "")],
)
def test_a_unit_is_printed_with_its_usual_signs(unit, text):
    assert unit_text(parse_unit(unit)) == text


def test_latex_has_thin_spaces_and_upright_units():
    assert number_latex(-45_670) == r"-45\,670"
    assert quantity_latex(2.5e6, parse_unit("mm^4")) == r"2.5 \times 10^{6}\,\mathrm{mm}^{4}"
    assert quantity_latex(20, parse_unit("deg")) == r"20{}^{\circ}"
