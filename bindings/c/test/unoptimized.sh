#!/bin/sh
# A launcher for tests that are about the build, and need not wait for the optimizer.
exec "$@" -O0
