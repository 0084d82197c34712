"""The `sargraph` program: sets up its process for speed, then runs the command line."""

import gc
import os


def run() -> None:
    # Nearly all that start-up makes is kept, and little made later has cycles, so collect seldom.
    gc.set_threshold(200_000)
    # Looking for pydantic's plugins reads the metadata of every installed package.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")
    from sargraph.cli import main

    try:
        main()
    finally:
        gc.freeze()  # spares the collections that Python makes as it exits


if __name__ == "__main__":
    run()
