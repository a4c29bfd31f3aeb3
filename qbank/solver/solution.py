"""The worked solution, from the formulas alone: symbols, then numbers with units, then the result."""

from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple, assert_never

import numpy as np

from qbank.bank.maths import maths_text
from qbank.bank.steps import (
    AnyStep,
    AssumeStep,
    CheckStep,
    ExaminerStep,
    FormulaStep,
    NumberStep,
    OptionsStep,
    PointsStep,
    SizeStep,
    Step,
)
from qbank.bank.template import Template
from qbank.bank.tolerance import Tolerance
from qbank.formulas.formula import Formula
from qbank.formulas.number_line import Manner
from qbank.formulas.substitution import Substitution
from qbank.formulas.tree import Number
from qbank.quantities.printing import FIGURES, quantity_latex
from qbank.solver.problem import Problem

Clause = tuple[str, ...]
"""LaTeX maths, in pieces between which a line may break."""


class Worked(NamedTuple):
    """Reads as the clauses, then `lead` in words, then `result` in maths."""

    clauses: tuple[Clause, ...] = ()
    lead: str = ""  # such as "adopt"; where there is none, the result follows an equals sign
    result: str = ""

    @property
    def text(self) -> str:
        working = maths_text(" ".join(piece for clause in self.clauses for piece in clause))
        joint = (f"; {self.lead} " if working else f"{self.lead} ") if self.lead else " = "
        return (working + joint + maths_text(self.result)).strip() if self.lead or self.result else ""


def _after(start: str, pieces: Clause) -> Clause:
    return (f"{start} {pieces[0]}", *pieces[1:])


@lru_cache(maxsize=8192)
def _substitution(template: Template, formula: Formula, name: str) -> Substitution:
    manner = Manner(template.exact, template.precisions, template.precisions.get(name, FIGURES))
    return Substitution(formula, manner, template.symbols, template.symbols.get(name, ""))


def in_symbols(template: Template, step: Step, formula: Formula) -> Clause:
    """One of a step's formulas as a statement, such as `T = ...` or `d >= ...`."""
    substitution = _substitution(template, formula, step.name)
    number = template.numbers.get(step.name)
    if number is None or substitution.is_equation:
        return substitution.in_symbols
    return _after(f"{number.symbol} {number.relation(formula)}", substitution.in_symbols)


def _calculation(problem: Problem, step: NumberStep, formula: Formula, value: float) -> list[Clause]:
    substitution = _substitution(problem.template, formula, step.name)
    numbers = substitution(problem.values, value)
    clauses = [in_symbols(problem.template, step, formula)]
    if numbers.pieces and numbers.pieces != substitution.in_symbols:
        clauses.append(_after(r"\Rightarrow" if substitution.is_equation else "=", numbers.pieces))
    if substitution.is_equation:
        clauses.append((rf"\Rightarrow {step.symbol}",))
    if numbers.unconverted:
        clauses.append((f"= {numbers.unconverted}",))
    return clauses


def _result(problem: Problem, step: NumberStep) -> str:
    return quantity_latex(problem.values[step.name], step.unit, problem.figures(step.name))


def _choice(problem: Problem, step: NumberStep, formula: Formula, lead: str) -> Worked:
    if isinstance(formula.tree, Number):
        clauses = [] if step.relation(formula) == "=" else [in_symbols(problem.template, step, formula)]
    else:
        value = float(formula(problem.values))
        clauses = [*_calculation(problem, step, formula, value), (f"= {quantity_latex(value, step.unit)}",)]
    return Worked(tuple(clauses), lead, f"{step.symbol} = {_result(problem, step)}")


def _conclusion(problem: Problem, step: CheckStep) -> Worked:
    value = problem.values[step.name]
    numbers = _substitution(problem.template, step.condition, step.name)(problem.values, value).pieces
    clauses = [_after(r"\text{Is }", in_symbols(problem.template, step, step.condition))]
    clauses[0] = (*clauses[0][:-1], clauses[0][-1] + r"\,\text{?}")
    clauses += [_after(r"\quad", numbers)] if numbers else []
    return Worked(tuple(clauses), f"{'true' if value else 'false'}, so", rf"\text{{{step.word(value)}}}")


def _reasons(problem: Problem, step: OptionsStep) -> Worked:
    """Each condition that holds, with its numbers."""
    clauses: list[Clause] = []
    for condition in (each for each in step.formulas if each(problem.values)):
        numbers = _substitution(problem.template, condition, step.name)(problem.values, True).pieces
        symbols = in_symbols(problem.template, step, condition)
        if clauses:
            clauses[-1] = (*clauses[-1][:-1], clauses[-1][-1] + r"\text{;}\quad")
        clauses += [symbols, _after(r"\text{ as }", numbers)] if numbers else [symbols]
    return (
        Worked(tuple(clauses), "so", rf"\text{{{problem.right_letters(step.name)}}}") if clauses else Worked()
    )


def _worked(problem: Problem, step: AnyStep) -> Worked:
    match step:
        case FormulaStep(formula=Formula(tree=Number())):
            return Worked(((step.symbol,),), "", _result(problem, step))
        case FormulaStep():
            clauses = _calculation(problem, step, step.formula, problem.values[step.name])
            return Worked(tuple(clauses), "", _result(problem, step))
        case SizeStep():
            return _choice(problem, step, step.limit, "adopt")
        case AssumeStep():
            return _choice(problem, step, step.assumed, "take")
        case CheckStep():
            return _conclusion(problem, step)
        case OptionsStep():
            return _reasons(problem, step)
        case PointsStep() | ExaminerStep():
            return Worked()
    assert_never(step)


def worked_steps(problem: Problem, names: Iterable[str] | None = None) -> dict[str, Worked]:
    """Each step's working. It is empty for a step that is answered in words or by a sketch."""
    steps = problem.template.steps
    with np.errstate(all="ignore"):
        return {name: _worked(problem, steps[name]) for name in (steps if names is None else names)}


def accepted_range(problem: Problem, step: NumberStep, usual: Tolerance) -> tuple[float, float]:
    with np.errstate(all="ignore"):
        low, high = step.accepted(problem.values, usual)
    key = problem.values[step.name]
    return (key, key) if problem.template.is_count(step.name, key) else (float(low), float(high))


def accepted_text(problem: Problem, step: NumberStep, usual: Tolerance) -> str:
    """The right answers for the key's inputs, such as `1021 to 1041 N·m`."""
    return step.accepted_text(problem.values[step.name], *accepted_range(problem, step, usual))
