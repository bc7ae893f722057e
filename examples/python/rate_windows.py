"""Rates windows from Python, through one running "fenestra batch -"."""

import json
import os
import shutil
import subprocess


class Fenestra:
    """Starts the command once, and rates any number of designs with it."""

    def __init__(self, *options):
        # On Windows, npm installs the command as fenestra.cmd.
        command = shutil.which("fenestra.cmd" if os.name == "nt" else "fenestra")
        if command is None:
            raise FileNotFoundError("The fenestra command is not on the PATH.")
        self.process = subprocess.Popen(
            [command, "batch", "-", "--workers", "1", *options],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            encoding="utf-8",  # Windows would otherwise use its own code page.
        )

    def rate(self, design):
        """Returns the rating of a design, or raises ValueError with the reason."""
        print(json.dumps(design), file=self.process.stdin, flush=True)
        line = self.process.stdout.readline()
        if not line:
            raise RuntimeError("fenestra has stopped; its message is above.")
        result = json.loads(line)
        if "error" in result:
            raise ValueError(result["error"])
        return result

    def __enter__(self):
        return self

    def __exit__(self, *exception):
        self.process.communicate()  # The command ends when its input does.


def double_glazing(gap):
    """Two clear panes with air between them, in the keys of a design file."""
    pane = {"type": "glass", "library": "clear-3mm"}
    return {"layers": [pane, {"type": "gap", "thickness": f"{gap} mm"}, pane]}


if __name__ == "__main__":
    with Fenestra() as fenestra:
        for gap in (6.4, 12.7, 20):
            center = fenestra.rate(double_glazing(gap))["center"]
            print(f"{gap} mm: U {center['uFactor']:.2f}, SHGC {center['shgc']:.2f}")
