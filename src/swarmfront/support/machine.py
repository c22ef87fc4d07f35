"""Where and when something was measured."""

import datetime
import platform
from pathlib import Path

import llvmlite.binding as llvm


def machine_name() -> str:
    """Return the kind of processor, the system and the Python, but nothing that names a host."""
    processor = f"{_processor_model()} ({llvm.get_host_cpu_name()})"
    return f"{processor}, {platform.system()}, Python {platform.python_version()}"


def _processor_model() -> str:
    description = Path("/proc/cpuinfo")
    lines = description.read_text(errors="replace").splitlines() if description.is_file() else []

    for line in lines:
        key, _, value = line.partition(":")
        if key.strip() == "model name":
            return value.strip()
    return platform.machine()


def today() -> str:
    return datetime.date.today().isoformat()
