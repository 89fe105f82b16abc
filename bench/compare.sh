#!/usr/bin/env bash
# Usage: compare.sh COMMIT BENCHSTAT_PACKAGE
# Runs the benchmarks of a commit and of the working tree in turns, and compares them.
set -euo pipefail
cd "$(dirname "$0")"
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

git -C .. archive "$1" | tar -x -C "$scratch"
go -C "$scratch/bench" test -c -o "$scratch/before.test"
go test -c -o "$scratch/after.test"
cd "$scratch"
for _ in {1..8}; do
	for version in before after; do
		"./$version.test" -test.run '^$' -test.bench . -test.benchtime 100ms >>"$version"
	done
done
go run "$2" -filter .unit:ns/node before after
