"""What a user should know of how a day and a plant were read."""

from dataclasses import dataclass, field


@dataclass
class Remarks:
    notes: list[str] = field(default_factory=list)  # what was read as what
    doubts: list[str] = field(default_factory=list)  # what may well not be what the user meant
