"""What a lecturer would naturally write must give the right key, or a warning."""

import json

import pytest

from qbank.bank.catalogue import Catalogue
from qbank.bank.template import restore_template
from qbank.errors import QbankError
from qbank.solver.doubts import doubts_of, warnings_before_issue
from qbank.solver.pinning import solve_pinned
from qbank.solver.sampling import draw

GIVENS = {
    name: dict(zip(("value", "unit"), text.split(), strict=False))
    for name, text in {
        "omega": "20 rad/s", "N": "900 rpm", "f": "50 Hz", "k": "400 N/m", "m": "4 kg", "P": "15 kW",
        "M": "200 N*m", "v": "72 km/h", "r": "150 mm", "d": "40 mm", "L": "2 m", "lead": "5 mm", "t": "3 s",
        "F": "20 kN", "A": "100 mm^2", "R": "2 kohm", "C": "10 uF", "L_c": "3 mH", "I": "2 kg*m^2",
        "T": "27 degC", "T_2": "80 degC", "T_F": "70 degF", "T_K": "350 K", "T_L": "300 K", "dT": "20 degC",
        "rise": "20 K", "T_0": "273.15 K", "alpha": "0.004 1/degC", "beta": "0.004 1/K", "c": "4.2 kJ/(kg*K)",
        "R_g": "287 J/(kg*K)", "theta": "30 deg", "phi": "40", "x": "0.6", "n": "6", "eta": "85 percent",
        "w": "2 kip/ft", "span": "20 ft", "hours": "500 h", "E_a": "50 kJ/mol", "R_u": "8.314 J/(mol*K)",
    }.items()
}  # fmt: skip


@pytest.fixture
def with_step(template_of):
    def read(question="Answer.", given=GIVENS, **step):
        parts = {"question": question, "given": given, "steps": {"y": {"ask": "It", "marks": 1, **step}}}
        return template_of("\n".join(f"{key}: {json.dumps(value)}" for key, value in parts.items()))

    return read


def said(template):
    return " ".join(message for kind in doubts_of(template) for message in kind)


@pytest.mark.parametrize(
    ("formula", "unit", "advice"),
    [
        ("omega", "rpm", "Divide it by (2*pi)"),
        ("omega / n", "Hz", "Divide it by (2*pi)"),
        ("omega * t", "rev", "Divide it by (2*pi)"),
        ("theta", "rev", "Divide it by (2*pi)"),
        ("sqrt(k / m)", "Hz", "divide it by (2*pi)"),
        ("1 / sqrt(L_c * C)", "kHz", "divide it by (2*pi)"),
        ("P / M", "rpm", "divide it by (2*pi)"),
        ("v / r", "rpm", "divide it by (2*pi)"),
        ("omega / 2*pi", "Hz", "x/(2*pi)"),
        ("P / N", "N*m", "(2*pi*N)"),
        ("M * N", "kW", "(2*pi*N)"),
        ("N * r", "m/s", "(2*pi*N)"),
        ("I * N^2 / 2", "J", "(2*pi*N)"),
        ("f * L_c", "ohm", "(2*pi*f)"),
        ("sin(f * t)", "", "(2*pi*f)"),
        ("2*pi*omega", "rad/s", "extra factor"),
        ("N / (2*pi)", "Hz", "extra factor"),
        ("9550 * P / N", "N*m", "9550 looks like a conversion"),
        ("omega * 30 / pi", "rpm", "30 looks like a conversion"),
        ("omega * 9.55", "rpm", "9.55 looks like a conversion"),
        ("pi * N / 30", "rad/s", "30 looks like a conversion"),
        ("120 * f / n", "rpm", "120 looks like a conversion"),
        ("pi * d * N / 60000", "m/s", "60000 looks like a conversion"),
        ("v / 3.6", "m/s", "3.6 looks like a conversion"),
        ("L * 1000", "mm", "1000 looks like a conversion"),
        ("L + d / 1000", "m", "1000 looks like a conversion"),
        ("pi * (d/1000)^2 / 4", "m^2", "1000 looks like a conversion"),
        ("F * 10^3 / A", "MPa", "looks like a conversion"),
        ("R * C * 1e-6", "s", "looks like a conversion"),
        ("span * 12", "in", "12 looks like a conversion"),
        ("hours * 3600", "s", "3600 looks like a conversion"),
        ("N * hours / 1e6", "Mrev", "looks like a conversion"),
        ("0.01 * eta * P", "kW", "0.01 looks like a conversion"),
        ("atan(x) * 57.3", "deg", "57.3 looks like a conversion"),
        ("exp(-E_a * 1000 / (R_u * T))", "", "1000 looks like a conversion"),
        ("100 - phi", "percent", "6000 %"),
        ("T + 273.15[K]", "K", "counts twice"),
        ("m * R_g * (273[K] + T)", "J", "counts twice"),
        ("T_F + 460[degR]", "degR", "counts twice"),
        ("T + T_0", "K", "counts twice"),
        ("T_K - 273[K]", "degC", "counts twice"),
        ("R * (1 + alpha * T)", "ohm", "(T - 0[degC])"),
        ("beta * L * T", "mm", "(T - 0[degC])"),
        ("m * c * 20[degC]", "kJ", "delta_degC"),
        ("m * c * dT", "kJ", "unit: delta_degC"),
        ("T_K + dT", "K", "unit: delta_degC"),
        ("T + T_2", "K", "two temperatures are added"),
        ("T_K - T_L", "degC", "unit: delta_degC"),
        ("T / 1[degC]", "", "not one degree"),
        ("1 if T_2 - T > 10[degC] else 0", "", "10[delta_degC]"),
        ("round(x * n, 2)", "", "round(x, 0.01)"),
        ("round(phi, 1)", "", "round(x, 0.1)"),
        ("round(atan(x))", "deg", "round(x, 1[deg])"),
        ("round(eta)", "percent", "round(x, 1[percent])"),
        ("F * sin(phi)", "kN", "unit: deg"),
        ("cos(2 * phi)", "", "in radians"),
        ("theta + phi", "deg", "unit: deg"),
        ("theta + 5", "deg", "40[deg]"),
        ("360 / n", "deg", "40[deg]"),
        ("90 - phi", "deg", "in radians"),
        ("pi * r^2 * theta / 360", "mm^2", "360[deg]"),
        ("n^1/2", "", "x^(1/2)"),
        ("A + 5[mm]^2", "mm^2", "5[mm^2]"),
        ("max(n, 1,000)", "", "two numbers"),
    ],
)
def test_a_formula_that_would_give_an_unexpected_key_is_doubted(with_step, formula, unit, advice):
    assert advice in said(with_step(formula=formula, unit=unit))


@pytest.mark.parametrize(
    ("formula", "unit"),
    [
        ("omega / (2*pi)", "rpm"), ("omega / 6.283", "Hz"), ("sqrt(k/m) / (2*pi)", "Hz"), ("1 / t", "Hz"),
        ("v / L", "Hz"), ("f * L", "m/s"), ("N * lead", "mm/s"), ("N / n", "rpm"), ("2 * f / n", "rpm"),
        ("P / (2*pi*N)", "N*m"), ("P / N", "J"), ("P / (N / 1[rev])", "N*m"), ("sqrt(k/m) * 1[cycles]", "Hz"),
        ("omega * r", "m/s"), ("N * hours", "Mrev"), ("0.001 * d", "mm"), ("0.001 * d", "um"),
        ("L / 360", "mm"), ("w * span^2 / 12", "kip*in"), ("F / A", "MPa"), ("x", "percent"),
        ("T", "K"), ("T_K", "degC"), ("m * R_g * T", "J"), ("T + rise", "degC"), ("(T + T_2) / 2", "degC"),
        ("1 - T / T_2", "percent"), ("m * c * (T_2 - T)", "kJ"), ("m*c*T_2 - m*c*T", "kJ"),
        ("(m*c*T + 2*m*c*T_2) / (3*m*c)", "degC"), ("R * (1 + alpha * (T - 0[degC]))", "ohm"),
        ("beta * (T - 0[K])", ""), ("(T - 0[degC]) / 1[delta_degC]", ""), ("T_2 - T", "K"),
        ("round(x, 0.01)", ""), ("2 * round(n / 2)", ""), ("ceil(phi, 2)", ""),
        ("round(theta, 5[deg])", "deg"),
        ("sin(x)", ""), ("sin(phi * pi / 180)", ""), ("sin(omega * t)", ""), ("d / r", "deg"),
        ("360[deg] / n", "deg"), ("2*pi / n", "deg"), ("theta / 360[deg]", ""), ("exp(x * theta)", ""),
        ("d^2 / 2*pi", "mm^2"), ("(5[mm])^2", "mm^2"), ("root(z, tan(z) == x, 0, 1.5)", ""),
    ],
)  # fmt: skip
def test_a_right_formula_is_left_alone(with_step, formula, unit):
    assert said(with_step(formula=formula, unit=unit)) == ""


def test_the_built_in_bank_raises_no_doubt():
    catalogue = Catalogue()
    assert [found for id in catalogue.templates if (found := said(catalogue.load(id)))] == []


def test_only_what_is_certainly_wrong_stops_a_new_exam_and_an_issued_one_keeps_its_key(with_step):
    wrong, doubtful = with_step(formula="omega", unit="rpm"), with_step(formula="sin(phi)")
    with pytest.raises(QbankError, match=r"sample.yaml:3: in step y, .* gives radians"):
        warnings_before_issue([wrong], is_new=True)
    assert len(warnings_before_issue([doubtful], is_new=True)) == 1
    assert len(warnings_before_issue([wrong, doubtful], is_new=False)) == 2
    assert solve_pinned(restore_template(wrong.source), {}, 0).problem.values["y"] == pytest.approx(1200)


@pytest.mark.parametrize(
    ("question", "advice"),
    [
        ("An area in mm<sup>2</sup>.", "<sup> would reach"),
        ('<p style="x">Find it.', "HTML is not read"),
        ("Take 5&nbsp;kN.", "&nbsp; would reach"),
        (r"Find \(x\).", "between dollar signs"),
        (r"\textbf{Find} it.", r"\textbf would reach"),
        (r"Find $ \sigma $.", "no space just inside"),
        ("Find x^{2}.", "between dollar signs"),
        ("A rod of {d}.", "write {{ d }}"),
        ("Twice it is {={d}*2}, or {=2*3}.", "add a given"),
        ("See ![rig](rig.png).", "figure: {image"),
        ("See ![rig [a](rig[1].png).", "figure: {image"),
        ("See [this](https://example.org/?a[]=1).", "address by itself"),
        ('<img alt="a<b" src=x.png>', "HTML is not read"),
        ("A rod of {{ d }} mm is cut.", "mm would stand twice"),
        ("At {{ theta }}°.", "° would stand twice"),
        ("Find $\theta$.", "single quotes"),
        ("Pay US${{ n }} or US${{ x }}.", "set as maths"),
        ("It is {{ phi }} % efficient.", "unit: percent"),
    ],
)
def test_text_that_would_not_print_as_meant_is_doubted(with_step, question, advice):
    assert advice in said(with_step(question, formula="phi * P", unit="kW"))


@pytest.mark.parametrize(
    "question",
    [
        r"Find $\frac{d}{4}$ if a<b and b>c.",
        "R&D costs $5 and $10; take {1, 2}.",
        "What does `<b>` do to {{ d }}?",
    ],
)
def test_ordinary_text_is_left_alone(with_step, question):
    assert said(with_step(question, formula="n")) == ""


@pytest.mark.parametrize(
    ("given", "step", "advice"),
    [
        ("{one_of: [1,000, 2,500]}", "ask: It\n    formula: T", "1,000 is two values"),
        ("{value: 25, unit: C}", "ask: It\n    formula: T / T", "C is the coulomb"),
        ("{value: 2, unit: ton}", "ask: It\n    formula: T / T", "907 kg"),
        ("3", "ask: Load on bolt #3\n    formula: T", "is a comment"),
        ("3", "ask: Angle in degrees\n    formula: atan(T)", "add `unit: deg`"),
        ("3", "ask: Does it exceed the safe load?\n    check: T > 2", 'the key says "safe"'),
        ("3", "ask: It\n    options: [0.5, 1.0, 2.0]\n    answer: 2", "option number 2, which is 1.0"),
        ("3", "ask: It\n    options: [A) Tin, B) Lead]\n    answer: A", "letters the options itself"),
    ],
)
def test_a_setting_that_is_read_otherwise_than_meant_is_doubted(template_of, given, step, advice):
    text = f"question: Answer.\ngiven:\n  T: {given}\nsteps:\n  y:\n    marks: 1\n    {step}"
    assert advice in said(template_of(text))


@pytest.mark.parametrize(
    ("last", "kept"),
    [
        ("Both A and B", True), ("All of the above", True), ("None of these.", True), ("(a) and (c)", True),
        ("A, B and C", True), ("Neither a nor b", True), ("All the above are correct", True),
        ("Only B", True), ("The same as option A", True), ("Both 1 and 2", True), ("None", True),
        ("A bar of lead", False), ("Any load above the limit", False), ("Vitamin B", False),
    ],
)  # fmt: skip
def test_options_that_refer_to_others_keep_their_order(with_step, last, kept):
    options = ["Tin", "Zinc", "Glass", last]
    orders = {each.options["y"] for each in draw(with_step(options=options, answer="Tin"), range(20), 1)}
    assert (orders == {tuple(options)}) is kept


@pytest.mark.parametrize("opening", ["\\(", "\\[", "[", "![", "[a](http:", '<a x="'])
def test_stray_markup_is_found_after_a_long_run_of_markup_that_never_closes(with_step, opening):
    question = opening * (200_000 // len(opening)) + "\nSee [this](https://example.org)."
    assert "[this](https://example.org) would reach" in said(with_step(question, formula="x"))
