"""Draws the student's variant as myhill does. The bundle fills in the two numbers."""

import unicodedata
from typing import Any

SALT = 0
VARIANTS = 1
WORD = 2**64


def variant_drawn(student: str) -> int:
    state = SALT
    letters = unicodedata.normalize("NFC", student.strip())
    for byte in "".join(letter.lower()[0] for letter in letters).encode():
        state = (state ^ byte) * 0x100000001B3 % WORD
    state = (state ^ state >> 30) * 0xBF58476D1CE4E5B9 % WORD
    state = (state ^ state >> 27) * 0x94D049BB133111EB % WORD
    return (state ^ state >> 31) % VARIANTS


def generate(data: dict[str, Any]) -> None:
    # PrairieLearn names the student only if the course allows it, and never for a group.
    user = data.get("options", {}).get("user") or {}
    number = variant_drawn(str(user.get("uin") or user.get("uid") or data["variant_seed"]))
    data["params"].update({"variant": number, f"is_variant_{number}": True})
