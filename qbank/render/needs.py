"""Which of a template's steps and tables a question needs, given its boxes."""

from functools import lru_cache

from qbank.bank.steps import Step
from qbank.bank.template import Template
from qbank.exams.other_answers import needed_inputs
from qbank.exams.paper import Box, Item
from qbank.formulas.tree import Table


def _mentioned(step: Step) -> set[str]:
    return {name for each in (step.ask, step.note, step.figure) if each for name in each.names}


@lru_cache(maxsize=4096)
def names_in_key(step: Step) -> tuple[str, ...]:
    """The values that a step's line in the key may print."""
    return tuple({step.name, *step.inputs, *_mentioned(step)})


@lru_cache(maxsize=4096)
def _leading_to(template: Template, boxes: tuple[Box, ...]) -> tuple[Step, ...]:
    """The steps with boxes, and all that they rest on."""
    names = {box.step for box in boxes}
    for step in reversed(list(template.steps.values())):
        if step.name in names:
            names.update(needed_inputs(template, step.name), _mentioned(step))
    return tuple(step for step in template.steps.values() if step.name in names)


def steps_in_key(item: Item) -> tuple[Step, ...]:
    """Every step; but a multiple-choice question gets only the working behind its answers."""
    template = item.problem.template
    if any(name in template.numbers for name in item.problem.options):
        return _leading_to(template, item.boxes)
    return tuple(template.steps.values())


@lru_cache(maxsize=4096)
def _tables_for(template: Template, boxes: tuple[Box, ...]) -> tuple[Table, ...]:
    names = {name for step in _leading_to(template, boxes) for name in step.tables}
    return tuple(template.tables[name] for name in sorted(names))


def tables_needed(item: Item) -> tuple[Table, ...]:
    template = item.problem.template
    return _tables_for(template, item.boxes) if template.data_tables else ()
