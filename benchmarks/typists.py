"""Simulated students, who open their papers and save answers on a server on this computer."""

import json
import time
from dataclasses import dataclass, field
from http.client import HTTPConnection, HTTPException
from random import Random

PERIOD = 5.0  # seconds between one student's saves


@dataclass
class Student:
    id: str
    code: str
    boxes: list[str]
    confirmed: dict[str, str] = field(default_factory=dict)
    unanswered: dict[str, str] = field(default_factory=dict)  # sent as the server died: either may stand
    waits: list[float] = field(default_factory=list)
    faults: int = 0


def ask(connection, method, path, body=None, **headers):
    kind = "application/json" if body and body.startswith("{") else "application/x-www-form-urlencoded"
    connection.request(method, path, body, {"Content-Type": kind, **headers})
    response = connection.getresponse()
    return response, response.read().decode()


def type_answers(student, port, start, killed):
    chance, connection = Random(student.id), HTTPConnection("127.0.0.1", port, timeout=30)
    due = start + chance.uniform(0, PERIOD)
    while not killed.wait(max(0, due - time.monotonic())):
        box, text = chance.choice(student.boxes), f"{chance.uniform(1, 2000):.2f}"
        body = json.dumps({"box": box, "text": text, "was": [student.confirmed.get(box, "")]})
        try:
            response, _ = ask(connection, "POST", f"/s/{student.code}/answers", body)
        except (OSError, HTTPException):
            student.unanswered[box] = text
            student.faults += not killed.is_set()
            return
        if response.status == 200:
            student.confirmed[box] = text
            student.waits.append(time.monotonic() - due)
        student.faults += response.status != 200
        due += PERIOD


def load_pages(students, port):
    """The whole class opens its papers at the same moment. Returns the seconds until the last has it."""
    start = time.monotonic()
    asks = [(HTTPConnection("127.0.0.1", port), "GET", f"/s/{student.code}") for student in students]
    for connection, *request in asks:
        connection.request(*request)
    for connection, *_ in asks:
        response = connection.getresponse()
        assert response.status == 200 and b"Hand in" in response.read()
        connection.close()
    return time.monotonic() - start
