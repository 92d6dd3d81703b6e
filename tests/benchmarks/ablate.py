#!/usr/bin/env python3
"""Finds where each method is clearly the best, by running questions without it.

  tests/benchmarks/ablate.py QUESTIONS [SECONDS [SEED]]

QUESTIONS has one command a line, such as "path graph.col --longest". Each is run once with all methods, and then once
without each method that found something. A row is printed for each of those runs, and a count of wins at the end.
A method wins if the run without it takes twice as long and a quarter of a second more, or ends with less.
Set NARROWSIEVE to use another launcher.
"""
import collections
import json
import os
import shlex
import subprocess
import sys
from pathlib import Path

LAUNCHER = os.environ.get("NARROWSIEVE", Path(__file__).resolve().parents[2] / "narrowsieve")


def solve(command, without, seconds, seed):
    flags = f"{os.environ.get('JAVA_OPTS', '')} -Dnarrowsieve.without={without}"
    done = subprocess.run([LAUNCHER, *shlex.split(command), "--json", "--stats", "--seed", seed, "--timeout", seconds],
                          capture_output=True, text=True, env=os.environ | {"JAVA_OPTS": flags})
    if done.returncode not in (0, 3):
        sys.exit(f"{command}: {done.stderr}")
    return json.loads(done.stdout.splitlines()[-1])


def best(result):
    return result.get("weight", result.get("value"))


def gap(result):
    return float("inf") if best(result) is None or "bound" not in result else abs(result["bound"] - best(result))


def wins(whole, without):
    if whole["answer"] == "unknown":
        return without["answer"] == "unknown" and gap(without) > 1.2 * gap(whole) + 1
    return without["answer"] == "unknown" or without["seconds"] > max(2 * whole["seconds"], whole["seconds"] + 0.25)


def shown(result):
    return f"{best(result)} of {result.get('bound')}" if result["answer"] == "unknown" else f"{result['seconds']:.2f} s"


def ablate(questions, seconds="10", seed="1"):
    runs, won = collections.Counter(), collections.Counter()
    for command in Path(questions).read_text().splitlines():
        whole = solve(command, "", seconds, seed)
        problem = {"cycle": "path", "match": "pack"}.get(command.split()[0], command.split()[0])
        for row in whole["stats"][1:]:
            runs[problem, row["method"]] += 1
            if row["solutions"] or row["bounds"] or row["settled"]:
                without = solve(command, row["method"], seconds, seed)
                won[problem, row["method"]] += wins(whole, without)
                verdict = "wins" if wins(whole, without) else "loses" if wins(without, whole) else "-"
                print(command, row["method"], shown(whole), shown(without), verdict, sep="\t", flush=True)
    for problem, method in sorted(runs):
        print(f"{problem} {method}: wins {won[problem, method]} of {runs[problem, method]}")


if __name__ == "__main__":
    ablate(*sys.argv[1:])
