#!/usr/bin/env bash
# tidy.sh FILE.c...: runs clang-tidy with the flags of build/.
set -euo pipefail

printf '%s\n' "$@" | xargs -P "$(nproc)" -I {} \
	make -s --no-print-directory -C build tidy FILE="$PWD/{}" 2>&1 |
	{ grep -v 'warnings\? generated' || true; }
