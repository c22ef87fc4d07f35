"""Unit tests start no process and need no build. A test that tries to start a process fails."""

import _posixsubprocess
import sys

# On a new machine this import lists the installed fonts with a program, so it precedes the guard.
import matplotlib.font_manager  # noqa: F401
import pytest

PROCESS_EVENTS = {
    "os.exec",
    "os.fork",
    "os.forkpty",
    "os.posix_spawn",
    "os.system",
    "subprocess.Popen",
}


class ProcessGuard:
    """An audit hook cannot be removed, so this one is switched off outside this folder."""

    is_active = False

    def audit(self, event, arguments):
        if self.is_active and event in PROCESS_EVENTS:
            self.refuse(*arguments)

    def refuse(self, *arguments):
        # This raises no subclass of Exception, so the code under test does not catch it.
        pytest.fail(f"a test that starts a process belongs in tests/integration: {arguments[:2]}")


GUARD = ProcessGuard()
sys.addaudithook(GUARD.audit)


@pytest.fixture(scope="module", autouse=True)
def no_processes():
    with pytest.MonkeyPatch.context() as patch:
        # multiprocessing and loky call this function directly, which raises no audit event.
        patch.setattr(_posixsubprocess, "fork_exec", GUARD.refuse)
        patch.setattr(GUARD, "is_active", True)
        yield
