"""An answer that is chosen among options."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import combinations
from typing import Any

import numpy as np

from qbank.bank.wording import PLACEHOLDER
from qbank.errors import QbankError
from qbank.imports.questions import NEARLY_ALL, Notes, Part


def _shares(part: Part, convert: Callable[[str], str], notes: Notes) -> dict[str, float]:
    shares: dict[str, float] = {}
    for answer in part.answers:
        if not (text := convert(answer.text)):
            if answer.share > 0:
                raise QbankError("an option that earns marks is empty. Fill it in.")
        elif text not in shares:
            shares[text] = answer.share
        elif (shares[text] > 0) != (answer.share > 0):
            raise QbankError(f"the option {text[:60]!r} stands twice, as right and as wrong. Change one.")
        else:
            notes.append(f"The option {text[:60]!r} stood twice, and is kept once.")
    if len(shares) < 2:
        raise QbankError("it has fewer than two options. Add more.")
    return shares


def _one(shares: Mapping[str, float], notes: Notes) -> list[str]:
    rights = [text for text, share in shares.items() if share > NEARLY_ALL]
    if not rights:
        raise QbankError("none of its options earns full marks. Give the right one 100%, or allow several.")
    if len(rights) > 1:
        notes.append(f"{len(rights)} of its options earn full marks, and any one of them is right.")
    for text, share in shares.items():
        if 0 < share <= NEARLY_ALL:
            notes.append(
                f"Moodle gives {100 * share:.4g}% for the option {text[:60]!r}. Here it earns nothing."
            )
    if min(shares.values()) < 0:
        notes.append("Moodle takes marks away for a wrong option. To do so here, set `negative` in the exam.")
    return rights


def _several(shares: Mapping[str, float], notes: Notes) -> list[str]:
    rights = [text for text, share in shares.items() if share > 0]
    if not rights:
        raise QbankError("none of its options earns marks. Give each right one its share.")
    if not all(math.isclose(abs(share), 1 / len(rights), abs_tol=0.005) for share in shares.values()):
        notes.append(
            "Its right options now count equally, and each wrong tick cancels one. Moodle's shares were "
            f"{', '.join(f'{100 * share:.4g}%' for share in shares.values())}."
        )
    return rights


def option_step(part: Part, convert: Callable[[str], str], notes: Notes) -> dict[str, Any]:
    shares = _shares(part, convert, notes)
    rights = (_several if part.kind == "choices" else _one)(shares, notes)
    step: dict[str, Any] = {"options": [*shares], "answer": rights[0] if len(rights) == 1 else rights}
    return (
        step
        | ({"select": "all"} if part.kind == "choices" else {})
        | ({"shuffle": "false"} if part.in_order else {})
    )


def options_apart(step: Mapping[str, Any], printed: Mapping[str, Any]) -> Iterator[str]:
    """What to `require`, so that no paper has the same calculated option twice.

    `printed` has each given's samples. Two wrong options are kept apart only if they sometimes meet.
    """
    rights: Sequence[str] = [step["answer"]] if isinstance(step["answer"], str) else step["answer"]
    for first, second in combinations(step["options"], 2):
        if PLACEHOLDER.sub("\0", first) != PLACEHOLDER.sub("\0", second):
            continue
        names = zip(PLACEHOLDER.findall(first), PLACEHOLDER.findall(second), strict=True)
        pairs = [(a, b) for a, b in names if a != b]
        meet = np.mean(np.all([printed[a] == printed[b] for a, b in pairs], axis=0))
        if (first in rights) != (second in rights) or 0 < meet < 0.5:
            yield " or ".join(f"{a} != {b}" for a, b in pairs)
